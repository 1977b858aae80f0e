"""What can be checked of Qt 6 without QGIS 4."""

import translations
from PyQt6.QtCore import QTranslator

from support.api_names import chains, resolve


def test_every_qt_class_enum_and_static_method_exists_in_qt_6():
    used = list(chains("qgis.PyQt"))
    assert len(used) > 300
    for _, module, names in used:
        resolve(module.replace("qgis.PyQt", "PyQt6"), names)


def test_qt_6_loads_the_compiled_translation(tmp_path):
    (catalogue,) = translations.catalogues()
    (tmp_path / "id.qm").write_bytes(translations.compiled(catalogue))
    translator = QTranslator()
    assert translator.load(str(tmp_path / "id.qm"))
    assert translator.translate(translations.CONTEXT, "Stations") == "Stasiun"
