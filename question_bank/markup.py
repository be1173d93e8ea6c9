"""Authors' text as safe HTML: Markdown without raw HTML, and LaTeX between `$` as MathML."""

import html
import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

import nh3
from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

_MATHS = re.compile(r"\$\$([^$]+)\$\$|\$([^$]+)\$")
# Not the index of a root, which MathML puts last, nor a digit that a command or a script takes without braces.
_NUMBER = re.compile(r"(?<![\w.^\[\\])(?<![_^] )(?<!frac )\d+(?:\.\d+)?")
_STAND_IN = "90210.5"
_VALUE = "\ue000"
_JOINED = re.compile(r"\u00a0=\u00a0|[.,;:?)]")
_MATHML = nh3.Cleaner(
    tags=set(
        "math mrow mi mn mo ms mtext mspace msqrt mroot mfrac msub msup msubsup munder mover munderover mtable mtr mtd "  # noqa: SIM905
        "mstyle mpadded mphantom".split()
    ),
    attributes={
        "*": set(
            "accent columnalign display displaystyle fence form linethickness lspace mathvariant maxsize minsize "  # noqa: SIM905
            "rspace scriptlevel stretchy width".split()
        )
    },
    link_rel=None,
)


@lru_cache(maxsize=4096)
def mathml(latex: str, display: bool = False) -> str:
    """MathML for LaTeX. What cannot be converted is shown as it was typed, marked as a fault."""
    try:
        converted = convert(with_plain_text(latex))
    except Exception:  # The converter has no common base for its errors.
        converted = "\\"
    if "\\" in converted or "merror" in converted:
        return f'<code class="bad-maths">{html.escape(latex)}</code>'
    cleaned = _MATHML.clean(converted).replace("<mo>/</mo>", '<mo lspace="0" rspace="0">/</mo>')
    return cleaned.replace('display="inline"', 'displaystyle="true"', 1) if display else cleaned


def with_numbers_apart(latex: str, render: Callable[[str], str]) -> str:
    """Lines of working differ between variants only in their numbers, so `render` can cache each shape once."""
    numbers = _NUMBER.findall(latex)
    pieces = render(_NUMBER.sub(_STAND_IN, latex)).split(_STAND_IN)
    if len(pieces) != len(numbers) + 1:
        return render(latex)
    return "".join(piece + number for piece, number in zip(pieces, [*numbers, ""], strict=True))


def working_mathml(latex: str) -> str:
    return with_numbers_apart(latex, lambda shape: mathml(shape, True))


def with_plain_text(latex: str) -> str:
    """The converter copies what is inside \\text as it stands, so LaTeX's escapes there are undone first."""
    return re.sub(r"\\text\{[^{}]*\}", lambda text: text[0].replace(r"\%", "&#x25;").replace("<", "&#x3C;"), latex)


def _maths_rule(state: StateInline, silent: bool) -> bool:
    match = _MATHS.match(state.src, state.pos, state.posMax)
    if not match:
        return False
    if not silent:
        state.push("display_maths" if match[1] else "maths", "", 0).content = match[1] or match[2]
    state.pos = match.end()
    return True


def _render_maths(_renderer: Any, tokens: Any, index: int, _options: Any, env: Any) -> str:
    token = tokens[index]
    if "maths" in env:
        return str(env["maths"](token.content, token.type == "display_maths"))
    if token.type == "maths":
        # A line may break after any piece of maths, even before a no-break space or a comma, unless they are wrapped.
        following = tokens[index + 1] if index + 1 < len(tokens) and tokens[index + 1].type == "text" else None
        joined = _JOINED.match(following.content) if following else None
        if not following or not joined:
            return mathml(token.content)
        following.content = following.content[joined.end() :]
        return f'<span class="together">{mathml(token.content)}{html.escape(joined[0])}</span>'
    return f'<span class="display">{mathml(token.content, display=True)}</span>'


def _render_image(_renderer: Any, tokens: Any, index: int, _options: Any, env: Any) -> str:
    """Only an image held in the text itself is shown: nothing is fetched from elsewhere."""
    source, alt = tokens[index].attrs["src"], html.escape(alt_of(tokens[index]))
    if not is_embedded(source):
        return alt
    return f'<img src="{html.escape(env.get("image", str)(source))}" alt="{alt}" />'


def is_embedded(source: str) -> bool:
    return source.startswith(("data:image/png;base64,", "data:image/jpeg;base64,"))


def alt_of(image: Token) -> str:
    return "".join(child.content for child in image.children or ())


def tokens_of(text: str) -> list[Token]:
    """For writers of other formats than HTML."""
    return _MARKDOWN.parse(text)


_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["heading", "lheading", "code"])
_MARKDOWN.add_render_rule("image", _render_image)
_MARKDOWN.inline.ruler.before("escape", "maths", _maths_rule)
_MARKDOWN.add_render_rule("maths", _render_maths)
_MARKDOWN.add_render_rule("display_maths", _render_maths)


@lru_cache(maxsize=2048)
def block_html(text: str) -> str:
    return str(_MARKDOWN.render(text))


def filled_html(fill: Callable[[Callable[[str], str]], str]) -> str:
    """`fill` writes a text, passing its values through a function. The text around them is then rendered only once."""
    values: list[str] = []

    def set_aside(value: str) -> str:
        values.append(value)
        return _VALUE

    pieces = block_html(fill(set_aside)).split(_VALUE)
    if len(pieces) != len(values) + 1:
        return block_html(fill(str))
    return "".join([piece + html.escape(value) for piece, value in zip(pieces, [*values, ""], strict=True)])


def html_for_elsewhere(text: str, inline: bool, maths: Callable[[str, bool], str], image: Callable[[str], str]) -> str:
    """`maths` writes LaTeX, displayed or not, and `image` gives the address of an embedded image."""
    return str((_MARKDOWN.renderInline if inline else _MARKDOWN.render)(text, {"maths": maths, "image": image}))


def words_of(text: str, maths: str = "${}$") -> str:
    """Without any markup but that around maths. An image gives its text alternative."""
    blocks = []
    for block in tokens_of(text):
        pieces = [
            maths.format(each.content) if "maths" in each.type else _plain(each) for each in block.children or [block]
        ]
        blocks.append("".join(pieces).strip())
    return "\n".join(filter(None, blocks))


def _plain(token: Token) -> str:
    return {"softbreak": " ", "hardbreak": "\n", "image": f"[{alt_of(token) or 'image'}]"}.get(
        token.type, token.content
    )


@lru_cache(maxsize=4096)
def inline_html(text: str) -> str:
    return str(_MARKDOWN.renderInline(text))
