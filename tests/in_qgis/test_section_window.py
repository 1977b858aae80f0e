from support.desktop import run_in_desktop


def test_draw_drag_fit_invert_undo_save_reopen_and_unload(archive, tmp_path):
    """The steps and their assertions are in the script, which runs in the QGIS desktop."""
    seen = run_in_desktop(archive, tmp_path, "support.drive_section")
    assert "error" not in seen, seen["error"]
    assert seen["finished"]
