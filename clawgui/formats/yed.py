"""yEd's graphics inside GraphML.

Its unit is the pixel, its y points down, and a box is placed by its top left corner.
"""

from clawgui.drawing.styles import EDGE_LOOK, VERTEX_LOOK
from clawgui.formats.builder import PIXELS, Item, point
from clawgui.formats.colors import parse_color
from clawgui.formats.properties import length, nearest_shape
from clawgui.formats.xml_tree import Element, enclosing, escaped, tag

SHAPE_NAMES = {"circle": "ellipse", "square": "rectangle"}
SIDES = {"above": "n", "below": "s", "left": "w", "right": "e"}
DASHES = {"dashed": "dashed", "dashed_dotted": "dashed", "dotted": "dotted"}


def arrow(at_tail: bool, at_head: bool) -> str:
    return ("none", "forward", "backward", "both")[2 * at_tail + at_head]


def arrowheads(item: Item) -> tuple[str, str]:
    """Return yEd's names for what the edge has at its tail and its head."""
    tail, head = (item.get("arrow") in (way, "both") for way in ("backward", "forward"))
    return "standard" if tail else "none", "standard" if head else "none"


def vertex_item(data: Element) -> Item:
    item: Item = {
        "color": parse_color(data.find("Fill").get("color")),
        "border": parse_color(data.find("BorderStyle").get("color")),
        "shape": nearest_shape(data.find("Shape").get("type", "rectangle")),
    }
    box = data.find("Geometry")
    width, height = length(box.get("width")) or 0, length(box.get("height")) or 0
    x, y = point(box.get("x", "0"), box.get("y", "0"), box.place, down=True)
    item.update(position=(x + width / 2, y - height / 2), extent=min(width, height) or None)
    if label := _label(data, "NodeLabel"):
        item["label"] = label.text.strip()
        if label.get("visible") == "false":
            item["label_position"] = "hidden"
        elif label.get("modelName") in ("sides", "sandwich", "eight_pos"):
            sides = {letter: side for side, letter in SIDES.items()}
            item["label_position"] = sides.get(label.get("modelPosition")[:1])
    return item


def edge_item(data: Element) -> Item:
    line, arrows = data.find("LineStyle"), data.find("Arrows")
    item: Item = {
        "color": parse_color(line.get("color")),
        "width": length(line.get("width")),
        "dash": DASHES.get(line.get("type")),
        "arrow": arrow(*(arrows.get(end, "none") != "none" for end in ("source", "target"))),
    }
    if points := data.find("Path").all("Point"):
        middle = points[len(points) // 2]
        item["via"] = point(middle.get("x", "0"), middle.get("y", "0"), middle.place, down=True)
    if label := _label(data, "EdgeLabel"):
        item["label"] = label.text.strip()
    return item


def _label(data: Element, name: str) -> Element | None:
    return next(
        (each for each in data.descendants() if each.tag == name and each.text.strip()), None
    )


def vertex_graphics(name: str, item: Item) -> str:
    x, y = (PIXELS * value for value in item["position"])
    size, side = PIXELS * {**VERTEX_LOOK, **item}["size"], item.get("label_position", "")
    shape = item.get("shape", "circle")
    label = tag(
        "y:NodeLabel",
        modelName="sides" if side in SIDES else None,
        modelPosition=SIDES.get(side),
        visible=False if side == "hidden" else None,
    )
    parts = (
        tag("y:Geometry", x=x - size / 2, y=-y - size / 2, width=size, height=size),
        tag("y:Fill", color=item.get("color", "#ffffff")),
        tag("y:BorderStyle", color=item.get("border", "#000000"), type="line", width=1),
        enclosing(label, escaped(item.get("label", name))),
        tag("y:Shape", type=SHAPE_NAMES.get(shape, shape)),
    )
    return f"<y:ShapeNode>{''.join(parts)}</y:ShapeNode>"


def edge_graphics(item: Item) -> str:
    tail, head = arrowheads(item)
    parts = (
        tag(
            "y:LineStyle",
            color=item.get("color", "#000000"),
            type=DASHES.get(item.get("dash", ""), "line"),
            width=item.get("width", EDGE_LOOK["width"]),
        ),
        tag("y:Arrows", source=tail, target=head),
        enclosing(tag("y:EdgeLabel"), escaped(item["label"])) if item.get("label") else "",
    )
    return f"<y:PolyLineEdge>{''.join(parts)}</y:PolyLineEdge>"
