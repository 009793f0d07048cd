"""Turn a function of validated inputs into a calculator."""

import inspect
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any, Generic, TypeVar

from geonb.core.errors import InputError
from geonb.core.inputs import REQUIRED, Inputs, Number, NumberList, Remarks
from geonb.core.kinds import System, current_system, unit_system
from geonb.core.results import Result
from geonb.core.working import Changes, Working

In = TypeVar("In", bound=Inputs)
Out = TypeVar("Out", bound=Result)


class Calculator(Generic[In, Out]):
    """A calculation with its declared inputs and results."""

    def __init__(self, compute: Callable[[In, Working], Out], title: str) -> None:
        self._compute = compute
        self.title = title
        self.name = compute.__name__
        self.chapter = compute.__module__.split(".")[-2]
        self.description = inspect.cleandoc(compute.__doc__ or "")
        self.summary = self.description.partition("\n")[0]
        annotations = compute.__annotations__
        self.inputs: type[In] = next(iter(annotations.values()))
        self.results: type[Out] = annotations["return"]

    def solve(self, given: Mapping[str, object]) -> Out:
        """Read, validate and solve a problem as a user gave it.

        It is worded in the units chosen by `unit_system`, or else in those that it was written in.
        """
        remarks = Remarks()
        inputs = self.inputs.parse(given, remarks)
        written_in: System = "us" if remarks.customary_lead > 0 else "si"
        with unit_system(current_system(written_in)):
            doubts = [_doubt(*suspect) for suspect in remarks.suspects]
            try:
                return self.run(inputs, warnings=doubts + inputs.ignored())
            except InputError as error:
                # A suspect value is the likeliest cause of an impossible problem.
                raise InputError(" ".join([str(error).rstrip(".") + ".", *doubts])) from None

    def run(self, inputs: In, changes: Changes | None = None, warnings: list[str] | None = None) -> Out:
        """Solve for inputs that are already read, perhaps with some steps done differently."""
        work = self._start(inputs, changes)
        work.warnings += warnings or []
        try:
            result = self._compute(inputs, work)
        except InputError:
            raise
        except (ArithmeticError, ValueError) as error:
            last = next(reversed(work.steps), "the first step")
            raise InputError(
                f"the calculation breaks down after {last} ({error}); an input is too large or too small"
            ) from error
        vars(result).update(
            warnings=tuple(work.warnings),
            _calculator=self,
            _inputs=inputs,
            _working=work,
            _system=current_system(),
        )
        return result

    def attempt(self, inputs: In, changes: Changes) -> tuple[Working, Exception | None]:
        """The working as far as it gets, and what stopped it. A mistake can derail a run in any way."""
        work = self._start(inputs, changes)
        try:
            self._compute(inputs, work)
        except Exception as error:
            return work, error
        return work, None

    def _start(self, inputs: In, changes: Changes | None) -> Working:
        work = Working(self.results._declared, changes)
        for name, item in inputs.declared.items():
            value = getattr(inputs, name)
            if isinstance(item, Number) and not isinstance(item, NumberList) and value is not None:
                work.let(item.symbol, value, item.kind)
        return work

    @cached_property
    def function(self) -> Callable[..., Out]:
        """The public face: a plain function of keyword inputs, with its signature and help."""

        def function(**inputs: object) -> Out:
            return self.solve(inputs)

        parameters = [
            inspect.Parameter(
                name,
                inspect.Parameter.KEYWORD_ONLY,
                default=item.default if item.default is not REQUIRED else _absent(item.only_with),
            )
            for name, item in self.inputs.declared.items()
        ]
        function.__signature__ = inspect.Signature(parameters, return_annotation=self.results)  # type: ignore[attr-defined]
        function.__name__ = function.__qualname__ = self.name
        function.__module__ = "geonb"
        function.__doc__ = self._help()
        return function

    def _help(self) -> str:
        lines = [self.description, "", "Parameters", "----------"]
        for name, item in self.inputs.declared.items():
            unit = f" : {item.kind.name}, {item.kind.unit}".rstrip(", ") if isinstance(item, Number) else ""
            lines += [name + unit, f"    {item.help}"]
        lines += ["", "Returns", "-------"]
        for name, output in self.results._declared.items():
            lines += [f"{name} : {output.kind.unit}".rstrip(" :"), f"    {output.title}"]
        return "\n".join(lines).replace("$", "")


def calculator(title: str) -> Callable[[Callable[[In, Working], Out]], Calculator[In, Out]]:
    """Declare `name(inputs, work) -> result`, in the module of the same name, as a calculator."""
    return lambda compute: Calculator(compute, title)


def _absent(only_with: Mapping[str, Any]) -> object:
    return None if only_with else inspect.Parameter.empty


def _doubt(path: str, value: float, item: Number) -> str:
    low, high = item.usual or (value, value)
    return (
        f"{path} = {item.kind.show(value)} is outside the usual {item.kind.number(low, 3)} to "
        f"{item.kind.show(high, 3)}; check the value and its unit."
    )
