from support import programs
from support.files import save
from support.qgis_layers import column
from wardrop.ui.project.choices import Source


def test_the_panel_runs_visums_two_files(user, tmp_path):
    files = {"roads": ("a.net", programs.VISUM_NET), "demand": ("a.dmd", programs.VISUM_DEMAND)}
    for key, file in files.items():
        user.model.pickers[key].choose(Source(path=str(save(tmp_path, *file))))
    user.wait()
    flows = user.run()
    ends = zip(column(flows, "from_node"), column(flows, "to_node"))
    used = {link: flow for link, flow in zip(ends, column(flows, "flow")) if flow and min(link) > 0}
    assert used == {**programs.THE_WAY_ROUND, (4, 1): 40}
