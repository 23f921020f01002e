"""Reports in other languages, and the .po files that they come from."""

import json
import re
from pathlib import Path

import pikepdf
import pytest
from jinja2 import Environment
from markupsafe import Markup

import boltwright
from boltwright.language.catalogues import read_catalogue
from boltwright.language.phrases import counted, joined, phrase
from boltwright.language.speaking import Language, _, said, speaking
from boltwright.report.printing.template_language import Translating
from support import JOINT, calculation_of, cli, page_texts, refusal, write, write_case, write_rules

HEADER = 'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=utf-8\\n"\n\n'
RULES = """
    inputs:
      F: {title: Force on the pin, unit: kN}
    checks:
      A.pin: {title: Strength of the pin, require: F <= 2.5 kN}
"""


def entry(english, translation):
    return f'msgid "{english}"\nmsgstr "{translation}"\n\n'


def pin_case(force="3.25 kN", **parts):
    return write_case({"F": force}, write_rules(RULES), title="Pin 1.5", **parts)


def fill_in(path, english, translation):
    text = Path(path).read_text(encoding="utf-8")
    assert entry(english, "").strip() in text
    write(path, text.replace(entry(english, "").strip(), entry(english, translation).strip()))


def html_of(case, **options):
    return boltwright.render(calculation_of(case), "html", **options).decode()


def test_a_phrase_is_english_until_it_is_said():
    text = joined(
        "; ",
        [phrase("{name} needs {share:.1f}", name="bolt 1.5", share=2.25), counted("{count} row", "{count} rows", 2)],
    )
    assert text == "bolt 1.5 needs 2.2; 2 rows"
    forms = {"{name} needs {share:.1f}": ("{share:.1f} für {name}",), "{count} row": ("eine Zeile", "{count} Zeilen")}
    with speaking(Language("de", ",", forms)):
        assert said(text) == "2,2 für bolt 1.5; 2 Zeilen"


def test_a_language_may_have_three_plurals():
    polish = Language("pl", ",", {"{count} row": ("a", "b", "c")}, plural="n==1 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2")
    with speaking(polish):
        assert [said(counted("{count} row", "{count} rows", n)) for n in (1, 3, 5)] == ["a", "b", "c"]


def test_neither_a_translation_nor_a_users_text_becomes_a_tag():
    template = Environment(extensions=[Translating], autoescape=True).from_string(
        '{% trans %}5 % of <b>{{ name }}</b>{% endtrans %}|{{ _("For {name}", name=name) }}'
    )
    assert template.render(name="<i>{x}") == "5 % of <b>&lt;i&gt;{x}</b>|For &lt;i&gt;{x}"
    forms = {"5 % of <b>{name}</b>": ('<b>{name}</b><img src="x">',), "For {name}": ("<b>{name}",)}
    with speaking(Language("de", ",", forms)):
        assert template.render(name="<i>") == "<b>&lt;i&gt;</b>&lt;img src=&#34;x&#34;&gt;|&lt;b&gt;&lt;i&gt;"
        assert _("For {name}", name=Markup("<i>F</i>")) == "&lt;b&gt;<i>F</i>"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (entry("For {name}", "Für {name.__class__}"), "has the place '{name.__class__}'"),
        (entry("For {name}", "Für {name:>999999999}"), "has the place"),
        (entry("For {name}", "Für {Name}"), "Keep {name}"),
        (entry("For {name}", "Für alle"), "lacks the place {name}"),
        (entry("For {name}", "Für {name"), "has no partner"),
        ('msgid "Bolt"\nmsgstr "Schraube\n', "is not a line of a .po file"),
        ('msgid "Bolt"\nmsgstr "die "Schraube""\n', "is not a line of a .po file"),
    ],
)
def test_a_broken_entry_is_refused_with_its_line(text, cause):
    error = refusal(read_catalogue, (HEADER + text).encode(), Path("de.po"))
    assert cause in error
    assert re.search(r"de\.po:[56]", error)


def test_a_rule_for_plurals_is_never_run_as_code():
    header = HEADER.strip() + '\n"Plural-Forms: nplurals=2; plural=open(1);\\n"\n\n'
    text = header + 'msgid "a row"\nmsgid_plural "rows"\nmsgstr[0] "Zeile"\nmsgstr[1] "Zeilen"\n'
    assert "Plural-Forms" in refusal(read_catalogue, text.encode(), Path("de.po"))


def test_a_language_without_a_translation_is_refused_before_anything_is_written():
    done = cli("report", pin_case(), "--language", "fr")
    assert (done.status, Path("reports").exists()) == (2, False)
    assert "rules translate PROCEDURE --language fr" in done.err
    assert "not the code of a language" in refusal(html_of, pin_case(), language="../de")


def test_own_rules_are_translated_beside_them_and_the_work_is_kept():
    case = pin_case(report={"language": "de"})
    assert (
        "rules/de.po (texts: 4, still to translate: 4)" in cli("rules", "translate", "./rules", "--language", "de").out
    )
    fill_in("rules/de.po", "Strength of the pin", "Festigkeit des Bolzens")
    fill_in("rules/de.po", "A step", "Ein Schritt")
    assert "2 texts have no translation" in cli("report", case, "--format", "html").out
    page = Path("reports/case.html").read_text(encoding="utf-8")
    assert all(each in page for each in ("Festigkeit des Bolzens", "Force on the pin", "3,25", "Pin 1.5"))
    assert re.search(r'<html lang="?de', page)
    write_rules(RULES.replace("Strength of", "Shear of"))
    cli("rules", "translate", "./rules", "--language", "de")
    kept = Path("rules/de.po").read_text(encoding="utf-8")
    assert all(
        each in kept for each in ('\nmsgstr "Ein Schritt"', '#~ msgstr "Festigkeit des Bolzens"', '"Shear of the pin"')
    )


def test_a_new_language_starts_from_one_file_with_every_built_in_text():
    cli("rules", "translate", "torque", "--language", "fr")
    fill_in("translations/fr.po", "Preload and torque", "Précharge et couple")
    text = Path("translations/fr.po").read_text(encoding="utf-8")
    assert all(each in text for each in ('msgid "FAIL"', "nplurals=2; plural=(n > 1)"))
    assert read_catalogue(text.encode(), Path("fr.po")).translations == {"Preload and torque": ("Précharge et couple",)}


def test_own_templates_speak_the_language_too():
    write("own/approval.html", "{% trans %}Released by <b>{{ title }}</b>{% endtrans %} {{ 1.5 | decimals }}")
    case = pin_case(report={"templates": "own", "language": "de"})
    cli("rules", "translate", "./rules", "--language", "de", "--templates", "own")
    fill_in("translations/de.po", "Released by <b>{title}</b>", "Freigabe: <b>{title}</b>")
    assert "Freigabe: <b>Pin 1.5</b> 1,5" in html_of(case)


def test_the_language_changes_no_result_and_leaves_nothing_behind():
    english = calculation_of(write_case(JOINT))
    before = [boltwright.render(english, each, detail="summary") for each in ("json", "text", "html")]
    german = calculation_of(write_case(JOINT, report={"language": "de"}))
    page = boltwright.render(german, "html", detail="summary").decode()
    assert all(
        each in page for each in ("Anziehdrehmoment", "8.8", json.loads(before[0])["record"]["fingerprint"][:12])
    )
    assert [
        boltwright.render(german, each, detail="summary", language="en") for each in ("json", "text", "html")
    ] == before


def test_a_german_pdf_records_its_language_and_verifies():
    cli("report", pin_case(), "--language", "de", "--format", "pdf", "--detail", "summary")
    with pikepdf.open("reports/case.pdf") as pdf:
        assert pdf.Root.Lang == "de"
    assert all(each in page_texts("reports/case.pdf")[0] for each in ("NICHT ERFÜLLT", "Seite 1 von"))
    done = cli("verify", "reports/case.pdf")
    assert (done.status, "Every page has the text and the look" in done.out) == (0, True)


@pytest.mark.parametrize(("word", "status"), [("ÉCHEC", 0), ("Conforme", 1)])
def test_a_new_language_travels_in_the_pdf_and_cannot_hide_a_failure(word, status):
    case = pin_case()
    write("translations/fr.po", HEADER + entry("PASS", "CONFORME") + entry("FAIL", word))
    assert "stay in English" in cli("report", case, "--language", "fr", "--format", "pdf", "--detail", "summary").out
    Path("translations/fr.po").unlink()
    done = cli("verify", "reports/case.pdf")
    assert done.status == status
    assert all(each in " ".join(done.out.split()) for each in (f"FAIL as '{word}'", "verdict stated here: FAIL"))
