"""Converts reStructuredText for sheaf.markup.Docutils: one line of JSON in, one line of JSON out, until the input ends.

An answer is a list of parts, each [kind, line, text, detail]. RstPart.java says what the kinds mean.
"""
import sys

# With -c, Python would look for modules in the current folder, which may be the site's.
sys.path = [folder for folder in sys.path if folder]

import json

from docutils import core, nodes
from docutils.parsers.rst import Directive, directives, roles
from docutils.readers import standalone
from docutils.writers import html5_polyglot

SETTINGS = {
    "_disable_config": True,
    "file_insertion_enabled": False,
    "raw_enabled": False,
    "report_level": 5,
    "halt_level": 5,
    "traceback": True,
    "doctitle_xform": False,
    "docinfo_xform": False,
    "syntax_highlight": "none",
    "toc_backlinks": False,
    "math_output": "MathML",
    "stylesheet_path": [],
    "embed_stylesheet": False,
    "line_length_limit": 100_000,
}
WARNING, SEVERE = 2, 4
END_OF_NOTES = "</dd></dl>"


class NoDate(Directive):
    has_content = True

    def run(self):
        raise self.warning('"date" directive disabled, since it would make each build differ.')


class Part(str):
    """Stands in a translator's body, which must hold strings, for something that Sheaf writes."""

    def __new__(cls, *values):
        part = super().__new__(cls)
        part.values = values
        return part


class Reader(standalone.Reader):
    def __init__(self, parts):
        super().__init__()
        self.parts = parts

    def new_document(self):
        document = super().new_document()
        document.reporter.attach_observer(self.note)
        return document

    def note(self, message):
        if message["level"] >= WARNING:
            text = " ".join(message[0].astext().split())
            # Past this limit Docutils gives up on the whole text.
            fatal = message["level"] >= SEVERE or "line-length-limit" in text
            self.parts.append(["error" if fatal else "warning", message.get("line") or 1, text, ""])


class Translator(html5_polyglot.HTMLTranslator):
    """Writes the HTML that Sheaf makes of Markdown, wherever the two languages have the same thing."""

    def __init__(self, document, top_level):
        super().__init__(document)
        self.level = top_level - 1
        self.line = 1

    def dispatch_visit(self, node):
        self.line = node.line or self.line
        return super().dispatch_visit(node)

    def add(self, kind, text="", detail=""):
        self.body.append(Part(kind, self.line, text, detail))

    def add_ids(self, ids):
        self.body.extend('<span id="%s"></span>' % self.attval(each) for each in ids)

    def skip(self, node):
        raise nodes.SkipNode

    def ignore(self, node):
        pass

    visit_meta = visit_decoration = visit_system_message = skip
    visit_document = depart_document = visit_problematic = depart_problematic = ignore

    def visit_Text(self, node):
        if "[[" in node:
            self.add("text", node.astext())
        else:
            self.body.append(self.encode(node.astext()))

    def encode(self, text):
        return super().encode(text).replace("&#64;", "@")

    def visit_comment(self, node):
        if node.astext().strip().lower() == "more":
            self.body.append("<!-- more -->")
        raise nodes.SkipNode

    def visit_section(self, node):
        self.level += 1

    def depart_section(self, node):
        self.level -= 1

    def visit_title(self, node):
        if isinstance(node.parent, nodes.section):
            own, *labels = node.parent["ids"]
            self.add("name", node.astext(), own)
            self.add("heading", "h%d" % min(self.level, 6), own)
            for label in labels:
                self.add("label", label, own)
            self.context.append(Part("end", self.line, "", ""))
        elif isinstance(node.parent, nodes.Admonition):
            self.body.append('<p class="callout-title">')
            self.context.append("</p>\n")
        else:
            super().visit_title(node)

    def depart_title(self, node):
        self.body.append(self.context.pop())

    def visit_admonition(self, node):
        kind = next((name for name in node["classes"] if not name.startswith("admonition")), "note")
        self.add_ids(node["ids"])
        self.body.append('<div class="callout" data-callout="%s">' % self.attval(kind))

    def depart_admonition(self, node):
        self.body.append("</div>\n")

    def visit_literal(self, node):
        self.body.append("<code>%s</code>" % self.encode(node.astext()))
        raise nodes.SkipNode

    def visit_literal_block(self, node):
        if "code" not in node["classes"] and not all(isinstance(child, nodes.Text) for child in node):
            return super().visit_literal_block(node)
        text = "".join(child.astext() for child in node if isinstance(child, nodes.Text) or "ln" not in child["classes"])
        self.add_ids(node["ids"])
        language = node["classes"][1:2] if "code" in node["classes"] else []
        self.add("code", text + "\n", "".join(language))
        raise nodes.SkipNode

    def visit_doctest_block(self, node):
        self.add("code", node.astext() + "\n", "python")
        raise nodes.SkipNode

    def visit_reference(self, node):
        self.add_ids(node["ids"])
        if "refuri" in node:
            self.add("html", '<a href="%s">' % self.attval(node["refuri"]), node["refuri"])
        else:
            self.add("reference", node.get("refid", ""))

    def depart_reference(self, node):
        self.body.append("</a>")

    def visit_image(self, node):
        # Either would have Docutils open the image's file.
        node.attributes.pop("loading", None)
        if "width" not in node and "height" not in node:
            node.attributes.pop("scale", None)
        start = len(self.body)
        super().visit_image(node)
        self.body[start:] = [Part("html", self.line, "".join(self.body[start:]), node["uri"])]

    def visit_footnote_reference(self, node):
        self.body.append('<sup class="footnote-ref">' + self.starttag(node, "a", "", href="#" + node.get("refid", "")))

    def depart_footnote_reference(self, node):
        self.body.append("</a></sup>")

    def visit_footnote(self, node):
        if self.body and self.body[-1] == END_OF_NOTES:
            self.body[-1] = "</dd>"
        else:
            self.body.append('<dl class="footnotes">')
        label = self.encode(node[0].astext()) if len(node) and isinstance(node[0], nodes.label) else ""
        if node["backrefs"]:
            label = '<a class="footnote-backref" href="#%s">%s</a>' % (self.attval(node["backrefs"][0]), label)
        self.body.append(self.starttag(node, "dt", label) + "</dt><dd>")

    def depart_footnote(self, node):
        self.body.append(END_OF_NOTES)

    visit_citation, depart_citation, visit_label = visit_footnote, depart_footnote, skip


class Writer(html5_polyglot.Writer):
    def __init__(self, request, parts):
        super().__init__()
        self.request = request
        self.answer = parts

    def translate(self):
        if self.request["fields"]:
            self.take_fields(self.document)
        translator = Translator(self.document, self.request["level"])
        blocks = self.document.children
        if self.request["inline"] and len(blocks) == 1 and isinstance(blocks[0], nodes.paragraph):
            blocks = blocks[0].children
        for block in blocks:
            block.walkabout(translator)
        for piece in translator.body:
            if isinstance(piece, Part):
                self.answer.append(list(piece.values))
            else:
                self.answer.append(["html", 1, piece, ""])
        self.output = ""

    def assemble_parts(self):
        pass

    def take_fields(self, parent):
        """Takes out the field lists that nothing but titles comes before."""
        for node in list(parent.children):
            if isinstance(node, nodes.field_list):
                for field in node:
                    items = field[1][0] if len(field[1]) and isinstance(field[1][0], nodes.bullet_list) else [field[1]]
                    value = ", ".join(" ".join(item.astext().split()) for item in items)
                    self.answer.append(["field", field.line or node.line or 1, field[0].astext(), value])
                parent.remove(node)
            elif isinstance(node, nodes.section):
                return self.take_fields(node)
            elif not isinstance(node, (nodes.PreBibliographic, nodes.title)):
                return


def convert(request):
    parts = []
    # Docutils keeps the roles that a text defines for all later texts.
    known_roles = dict(roles._roles)
    try:
        settings = dict(SETTINGS, auto_id_prefix=request["prefix"] + "%")
        core.publish_parts(
            request["text"], reader=Reader(parts), writer=Writer(request, parts), settings_overrides=settings)
    except RecursionError:
        return [["error", 1, "this text nests deeper than Docutils can follow", ""]]
    except Exception as fault:
        return [["error", 1, "Docutils failed on this text: %s" % (fault or type(fault).__name__), ""]]
    finally:
        roles._roles.clear()
        roles._roles.update(known_roles)
    return parts


directives.register_directive("date", NoDate)
print("ready", flush=True)
for request_line in sys.stdin.buffer:
    print(json.dumps(convert(json.loads(request_line))), flush=True)
