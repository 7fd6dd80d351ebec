"""What stands between a file and the disk: other programs, other runs, rights and room."""

from .in_use import patiently, require_closed, require_free
from .kinds import require_kind, require_like
from .names import real_path, sqlite_uri
from .room import lack_of_room, reason_of, require_room
from .scratch import Scratch
