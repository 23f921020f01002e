"""Says why a case gets no second opinion."""

from boltwright.errors import Invalid


class Refused(Invalid):
    """The model cannot represent the case. The reason and the remedy are phrases."""

    def __init__(self, reason: str, remedy: str = "") -> None:
        super().__init__(reason, remedy)
        self.reason, self.remedy = reason, remedy
