"""Several calcs of one job, designed one after another."""

from collections.abc import Collection, Iterator, Sequence

from calctrace.designing.proposal import Proposal, propose
from calctrace.designing.space import Wishes
from calctrace.job import Job
from calctrace.packs.library import Library


def propose_each(
    job: Job, library: Library, calcs: Sequence[str], wishes: Wishes, passing: Collection[str]
) -> list[Proposal]:
    """A proposal for each calc, up to the first for which nothing passes. `passing` are those that pass as given.

    Each is first free to fail a later one, whose own design may mend that. If it cannot, all start again, and each
    must then leave the later ones passing as they stand.
    """
    free = list(_in_turn(job, library, calcs, wishes, ()))
    if free[-1].passes or len(free) == 1:
        return free
    bound = list(_in_turn(job, library, calcs, wishes, passing))
    return bound if bound[-1].passes else free


def _in_turn(
    job: Job, library: Library, calcs: Sequence[str], wishes: Wishes, kept: Collection[str]
) -> Iterator[Proposal]:
    for n, name in enumerate(calcs):
        settled = [other for other in job.calcs if other not in calcs[n:] or (other in kept and other != name)]
        yield (proposal := propose(job, library, name, wishes, settled))
        if not proposal.passes:
            return
        job = proposal.job
