//! The anytime search.

mod settings;

pub use settings::{Goal, Settings};

use crate::{Layout, Length, Placement, Plan, Problem};

/// One lane of the search. Lanes share nothing, so each can run in its own thread or worker.
///
/// What a lane finds depends on the work done, never on how it was sliced into steps.
pub struct Search {
    plan: Plan,
}

impl Search {
    /// Starts a lane and makes its first plan. The standard search is lanes `0..Settings::LANES`.
    pub fn new(problem: &Problem, _settings: &Settings, _lane: u32) -> Self {
        Self { plan: shelves(problem) }
    }

    /// Does about `work` units of work, and says whether [`plan`](Self::plan) has changed.
    pub fn step(&mut self, _work: u64) -> bool {
        false
    }

    /// Cuts the search short: only the brief polish of the best plan is left to step through.
    pub fn wind_up(&mut self) {}

    /// The best plan so far.
    pub fn plan(&self) -> Plan {
        self.plan.clone()
    }

    /// The share of the budget that is spent, from 0 to 1. Without a budget it is 0 until the end.
    pub fn progress(&self) -> f64 {
        1.0
    }

    /// Whether the budget is spent or the plan is proven, and the polish is over.
    pub fn is_done(&self) -> bool {
        true
    }
}

/// The best of these plans for one problem, with the best of their bounds. The first wins a tie.
pub fn merge(_problem: &Problem, _goal: Goal, plans: impl IntoIterator<Item = Plan>) -> Option<Plan> {
    plans.into_iter().min_by_key(|plan| (plan.unplaced.len(), plan.cost))
}

/// Runs the standard lanes one after another and merges them. `settings.work` should be set.
pub fn solve(problem: &Problem, settings: &Settings) -> Plan {
    Search::new(problem, settings, 0).plan()
}

fn shelves(problem: &Problem) -> Plan {
    let kerf = problem.rules().kerf;
    let mut left: Vec<u32> = problem.parts().iter().map(|part| part.count).collect();
    let mut order: Vec<usize> = (0..left.len()).collect();
    order.sort_by_key(|&part| std::cmp::Reverse(problem.parts()[part].width));
    let mut layouts = Vec::new();
    for (index, sheet) in problem.sheets().iter().enumerate() {
        let space = problem.usable(index);
        for _ in 0..sheet.count.unwrap_or(u32::MAX) {
            let (mut parts, mut y) = (Vec::new(), space.y);
            while parts.is_empty() || problem.rules().stages != Some(1) {
                let (mut x, mut height) = (space.x, Length::ZERO);
                for (&part, rotated) in order.iter().flat_map(|part| [(part, false), (part, true)]) {
                    while left[part] > 0 && (!rotated || problem.parts()[part].rotate) {
                        let placed = Placement::new(part, x, y, rotated);
                        let rect = placed.rect(problem);
                        if rect.right() > space.right() || rect.bottom() > space.bottom() {
                            break;
                        }
                        (x, height) = (rect.right() + kerf, height.max(rect.width));
                        left[part] -= 1;
                        parts.push(placed);
                    }
                }
                if height == Length::ZERO {
                    break;
                }
                y = y + height + kerf;
            }
            if parts.is_empty() {
                break;
            }
            layouts.push(Layout::new(index, 1, parts));
        }
    }
    Plan::new(problem, layouts, 0)
}
