"""What can be wrong with a drawing. Its points are quoted in its own coordinates."""

from torsioncli.core.language import Phrase

POINT = Phrase("x = {x}, y = {y}", "x = {x}; y = {y}")
NO_FILE = Phrase(
    "there is no file {path}. A drawing is looked for from the problem file's folder.",
    "nie ma pliku {path}. Rysunku szuka się, zaczynając od folderu pliku z zadaniem.",
)
UNREADABLE = Phrase(
    "{name} cannot be read as DXF. Export it again from the drawing program, as DXF and not DWG.",
    "nie można odczytać {name} jako DXF. Wyeksportuj rysunek ponownie, do DXF, a nie do DWG.",
)
TOO_LARGE = Phrase(
    "{name} is larger than the limit of {most} MB. Export the section alone.",
    "plik {name} przekracza limit {most} MB. Wyeksportuj sam przekrój.",
)
TOO_DEEP = Phrase(
    "blocks are nested more than {most} deep, or a block holds itself. Explode them.",
    "bloki są zagnieżdżone głębiej niż na {most} poziomów albo blok zawiera sam siebie. Rozbij je.",
)
TOO_MANY = Phrase(
    "the drawing has more than the limit of {most} lines and arcs. Export the section alone, or name its layer.",
    "rysunek przekracza limit {most} odcinków i łuków. Wyeksportuj sam przekrój albo wskaż jego warstwę.",
)
NOT_FLAT = Phrase(
    "the drawing is not flat: the edge at {where} leaves the plane of x and y. Lay the section in that plane.",
    "rysunek nie jest płaski: krawędź w punkcie {where} wychodzi z płaszczyzny xy. Połóż przekrój w tej "
    "płaszczyźnie.",
)
NOTHING = Phrase(
    "the drawing has no lines, arcs or polylines to make a section of.{found} Draw its outline in model "
    "space, with solid lines.",
    "na rysunku nie ma odcinków, łuków ani polilinii, z których można złożyć przekrój.{found} Narysuj obrys "
    "linią ciągłą w obszarze modelu.",
)
ONLY = Phrase(" It has only: {kinds}.", " Są tylko: {kinds}.")
NO_SUCH_LAYER = Phrase(
    "there is nothing to use on the layer `{name}`. The layers with lines are: {layers}.",
    "na warstwie `{name}` nie ma nic do użycia. Warstwy z liniami: {layers}.",
)
OPEN = Phrase(
    "the contour is open at {where}. Close it there, or remove the stray line.{layers}",
    "kontur jest otwarty w punkcie {where}. Zamknij go tam albo usuń zbędną linię.{layers}",
)
BRANCHES = Phrase(
    "more than two lines meet at {where}, so the outline is not clear. Remove those that are not part of "
    "it.{layers}",
    "w punkcie {where} spotykają się więcej niż dwie linie, więc obrys jest niejednoznaczny. Usuń "
    "zbędne.{layers}",
)
CROSSES = Phrase(
    "lines cross or touch at {where}. Trim them to one outline and its holes.{layers}",
    "linie przecinają się lub stykają w punkcie {where}. Przytnij je do jednego obrysu z otworami.{layers}",
)
BODIES = Phrase(
    "the drawing has {count} separate bodies, at {places}. Keep the one that is the section.{layers}",
    "liczba osobnych brył na rysunku wynosi {count}; leżą w punktach: {places}. Zostaw tę, która jest "
    "przekrojem.{layers}",
)
OR_LAYER = Phrase(
    " Or choose with {key} among the layers: {layers}.",
    " Możesz też wybrać przez {key} spośród warstw: {layers}.",
)
BRACKETED = Phrase("({inner})", "({inner})")
NO_UNIT = Phrase(
    "the drawing does not say what its unit is. It measures {width} by {height}; add {key}, or another unit.",
    "rysunek nie podaje jednostki. Ma wymiary {width} na {height}; dopisz {key} albo inną jednostkę.",
)
OTHER_UNIT = Phrase(
    "the drawing says that its unit is {own}, but it was read in {given}, as you asked.",
    "rysunek podaje jednostkę {own}, ale zgodnie z poleceniem odczytano go w {given}.",
)
ODD_SIZE = Phrase(
    "in the drawing's own unit, {unit}, the section is {size} across. If that is wrong, add {key}, or another "
    "unit.",
    "w jednostce rysunku, {unit}, przekrój ma rozmiar {size}. Jeśli to błąd, dopisz {key} albo inną jednostkę.",
)
NOT_READ = Phrase(
    "these may be part of the section, but were left out: {kinds}. If they are, explode them into lines and "
    "arcs.",
    "pominięto obiekty, które mogą należeć do przekroju: {kinds}. Jeśli należą, rozbij je na odcinki i łuki.",
)
