"""A hot spot with the criteria applied to it."""

from dataclasses import dataclass, field

from notchwise.core.estimate import Estimate
from notchwise.criteria.critical_distance import METHODS, Prediction, load_factor
from notchwise.criteria.response import BY_TOUGHNESS, Response
from notchwise.criteria.site import Unavailable, Verdict
from notchwise.hotspots.spots import Spot
from notchwise.model.material import Constants


@dataclass(frozen=True, eq=False)
class HotSpot:
    """`predictions` and `apparent_toughness` are by method. `by_toughness` is the load factor of a crack by its K.

    `verdicts` are those of the other criteria, by their keys, or the reason why one does not apply. With steady or
    secondary loads, `responses` holds by method the spot as it is at failure.
    """

    spot: Spot
    predictions: dict[str, Prediction]
    by_toughness: Estimate | None
    apparent_toughness: dict[str, Estimate] = field(default_factory=dict)
    verdicts: dict[str, Verdict | Unavailable] = field(default_factory=dict)
    responses: dict[str, Response] = field(default_factory=dict)

    @classmethod
    def of(cls, spot: Spot, constants: Constants) -> "HotSpot":
        predictions = {}
        if constants.critical_distance and spot.curve:
            for name, method in METHODS.items():
                prediction = method.predict(spot.curve, constants.critical_distance, constants.inherent_strength)
                if prediction:
                    predictions[name] = prediction
        tip = spot.crack_tip
        return cls(spot, predictions, load_factor(constants.toughness, tip.equivalent) if tip else None)

    @property
    def factors(self) -> dict[str, Estimate]:
        """The load factors that the verdict may rest on: the two methods', or failing those the toughness's."""
        if not self.predictions and self.by_toughness:
            return {BY_TOUGHNESS: self.by_toughness}
        return {name: method.load_factor for name, method in self.predictions.items() if method.load_factor}

    @property
    def governing(self) -> tuple[str, Estimate] | None:
        """The method that gives the lowest load factor, and that factor."""
        return min(self.factors.items(), key=lambda item: item[1].value, default=None)

    @property
    def load_factor(self) -> Estimate | None:
        return self.governing[1] if self.governing else None
