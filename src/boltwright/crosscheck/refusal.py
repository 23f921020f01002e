"""Says why a case gets no second opinion."""

from boltwright.errors import Invalid


class Refused(Invalid):
    """The model cannot represent the case."""

    @property
    def reason(self) -> str:
        return self.cause
