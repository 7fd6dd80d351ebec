"""The nested-dissection order in which a hierarchy contracts nodes."""
