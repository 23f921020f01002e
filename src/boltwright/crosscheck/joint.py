"""Makes the model's joint from a calculation, or refuses what it cannot represent."""

from dataclasses import replace

from boltwright.case.model import Crosscheck
from boltwright.crosscheck.refusal import Refused
from boltwright.crosscheck.roles import Roles
from boltwright.fe.model import STEEL_POISSON, Joint, Layer, Nut, Segment, Tapped
from boltwright.language.phrases import Figures, phrase

LIGHT_POISSON, LIGHT_BELOW = 0.33, 150_000.0  # the catalogue has no Poisson's ratios, so the modulus decides
_TAPPED_HEIGHT = 3  # diameters
_ROUNDING = 0.005  # mm, of a radius that is typed


def joint_of(roles: Roles, load_radius: float | None) -> Joint:
    _refuse_what_is_not_modelled(roles)
    case = roles.calculation.case
    part = case.crosscheck or Crosscheck(case.location)
    d, layers = roles.one("diameter"), _layers(roles)
    nut = tapped = None
    roles.one("joint")
    modulus = roles.one("thread_modulus")
    if roles.is_among("joint", ("tapped",)).all():
        engagement = roles.one("engagement")
        height = max(_TAPPED_HEIGHT * d, engagement + d)
        tapped = Tapped(engagement, height, roles.one("outside"), modulus, _poisson(modulus))
    else:
        layers = _with_an_interface(layers)
        nut = Nut(roles.one("nut_bearing"), part.nut_height or _height(roles, "nut_height"), modulus)
    return Joint(
        layers=layers,
        shank=_shank(roles, d, sum(layer.thickness for layer in layers)),
        d=d,
        head_diameter=roles.one("bearing"),
        head_height=part.head_height or _height(roles, "head_height"),
        bolt_modulus=roles.one("bolt_modulus"),
        nut=nut,
        tapped=tapped,
        load_radius=_load_radius(roles, load_radius or part.load_radius),
    )


def _refuse_what_is_not_modelled(roles: Roles) -> None:
    springs = roles.declared.spring_washers
    inner_entry = roles.is_given("load_entry") and not roles.is_among("load_entry", roles.declared.load_on_faces).all()
    for found, reason in (
        (roles.is_ever_positive("moment"), phrase("a working moment acts, and the model is axisymmetric")),
        (
            roles.is_ever_positive("eccentric"),
            phrase("the clamping or the loading is eccentric, and the model is axisymmetric"),
        ),
        (roles.is_given("slot_length"), phrase("the hole is a slot, and the model is axisymmetric")),
        (
            roles.is_ever_positive("countersunk"),
            phrase("the head is countersunk, and the model's bears on a flat face"),
        ),
        (roles.is_ever_positive("stud"), phrase("the bolt is a stud, and the model's has a head")),
        (roles.is_given("insert"), phrase("the thread has an insert, and the model has none")),
        (roles.is_ever_positive("bore"), phrase("the bolt is hollow, and the model's is solid")),
        (
            roles.is_among("locking", springs).any() or roles.is_among("nut_locking", springs).any(),
            phrase("a washer is a spring, and the model's are flat rings"),
        ),
        (
            inner_entry or roles.is_ever_positive("connecting_length"),
            phrase(
                "by {entry} and {length}, the load enters within the parts or through a connecting solid, "
                "and the model's acts on the outer faces",
                entry=roles.name("load_entry"),
                length=roles.name("connecting_length"),
            ),
        ),
    ):
        if found:
            raise Refused(reason, phrase("Verify this joint with an FE model of your own, and vdi2230-fea."))
    if roles.calculation.verdict == "incomplete":
        raise Refused(
            phrase("the case is incomplete, so it has no verdict to test"),
            phrase("'boltwright check' says what is missing."),
        )


def _height(roles: Roles, role: str) -> float:
    return roles.one(role, phrase("Give '{key}' under 'crosscheck'.", key=role))


def _poisson(modulus: float) -> float:
    return LIGHT_POISSON if modulus < LIGHT_BELOW else STEEL_POISSON


def _layers(roles: Roles) -> tuple[Layer, ...]:
    stack = list(zip(roles.each("thicknesses"), roles.each("moduli"), strict=True))
    washers = {
        index: (roles.one(f"{role}_hole"), roles.one(role))
        for index, role in ((0, "washer"), (len(stack) - 1, "nut_washer"))
        if roles.name(role).partition(".")[0] in roles.calculation.case.given
    }
    plate = roles.one("hole"), roles.one("outside")
    return tuple(
        Layer(thickness, *washers.get(index, plate), modulus, _poisson(modulus), index in washers)
        for index, (thickness, modulus) in enumerate(stack)
    )


def _with_an_interface(layers: tuple[Layer, ...]) -> tuple[Layer, ...]:
    """A through joint whose parts are given as one is parted at mid-height."""
    if sum(not layer.is_washer for layer in layers) > 1:
        return layers
    halves = ([each] if each.is_washer else [replace(each, thickness=each.thickness / 2)] * 2 for each in layers)
    return tuple(layer for half in halves for layer in half)


def _shank(roles: Roles, d: float, clamp_length: float) -> tuple[Segment, ...]:
    stated = list(map(Segment, roles.each("shank_lengths"), roles.each("shank_diameters")))
    rest = clamp_length - sum(segment.length for segment in stated)
    return (*stated, Segment(rest, d)) if rest > 1e-9 * clamp_length else tuple(stated)


def _load_radius(roles: Roles, stated: float | None) -> float:
    least, greatest = roles.one("bearing") / 2, roles.one("outside") / 2
    if stated is None and not roles.is_given("load_distance"):
        raise Refused(
            phrase("the case does not say where the load enters"),
            phrase(
                "Add '{line}' with the distance from the bolt's axis at which it acts on the outer faces, "
                "or give --load-radius.",
                line=f"crosscheck: {{load_radius: {min(1.5 * least, greatest):.3g} mm}}",
            ),
        )
    radius = least + roles.one("load_distance") if stated is None else stated
    if not min(least, greatest) - _ROUNDING <= radius <= greatest + _ROUNDING:
        raise Refused(
            phrase(
                "the load radius of {radius} mm is not on the free face, which reaches from {least} to {greatest} mm",
                radius=Figures(f"{radius:g}"),
                least=Figures(f"{min(least, greatest):g}"),
                greatest=Figures(f"{greatest:g}"),
            ),
            phrase("Give a 'load_radius' within that, as a radius and not a diameter."),
        )
    return min(max(radius, least), greatest)
