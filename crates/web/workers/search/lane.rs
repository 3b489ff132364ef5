use std::sync::Arc;

use itadori_pack::{Problem, Search, Settings, verify};
use itadori_protocol::search::Slice;

/// A lane of the search that hands out only verified plans.
pub(crate) struct Lane {
    problem: Arc<Problem>,
    search: Search,
}

impl Lane {
    pub(crate) fn new(problem: Arc<Problem>, settings: &Settings, lane: u32) -> Self {
        Self { search: Search::new(&problem, settings, lane), problem }
    }

    pub(crate) fn step(&mut self, work: u64) -> Slice {
        let changed = self.search.step(work);
        self.report(changed)
    }

    /// A plan that fails its check ends the worker, and the page reports that.
    pub(crate) fn report(&self, changed: bool) -> Slice {
        let done = self.search.is_done();
        let plan = (changed || done).then(|| self.search.plan());
        if let Some(Err(fault)) = plan.as_ref().map(|plan| verify(&self.problem, plan)) {
            panic!("the plan failed its check: {fault}");
        }
        Slice { plan, progress: self.search.progress(), done }
    }
}
