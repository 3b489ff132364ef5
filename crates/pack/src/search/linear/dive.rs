//! Rounds the fractional plan: fixes its surest patterns, solves again for the rest, and so on.

use super::master::Master;
use crate::search::context::Context;
use crate::search::solution::{Batch, Solution};
use crate::search::tuning::tune;

/// What a dive found.
pub(in crate::search) struct Dive {
    /// It may lack pieces.
    pub(in crate::search) solution: Solution,
    /// The items' values in the first fractional plan.
    pub(in crate::search) values: Vec<f64>,
    /// That plan's cost, if it covered the order.
    pub(in crate::search) estimate: Option<f64>,
}

/// Dives with these sheets to hand, keeping the patterns of `start`.
pub(in crate::search) async fn dive(context: &mut Context<'_>, supply: &[u32], start: Solution) -> Dive {
    context.pool.prune();
    let instance = context.instance;
    let mut rest =
        Rest { demand: start.missing(instance), supply: start.spare(instance, supply), solution: start };
    let mut master = Master::new(context, &rest.demand, &rest.supply).await;
    master.generate(context, tune(40, 60.0) as u32).await;
    let (values, estimate) = (master.values(), master.is_covered().then(|| master.cost()));
    while !context.meter.is_over()
        && rest.fix_surest(context, &master)
        && rest.demand.iter().any(|&count| count > 0)
    {
        master = Master::new(context, &rest.demand, &rest.supply).await;
        master.generate(context, tune(41, 3.0) as u32).await;
    }
    Dive { solution: rest.solution, values, estimate }
}

struct Rest {
    solution: Solution,
    demand: Vec<u32>,
    supply: Vec<u32>,
}

impl Rest {
    /// Says whether there was anything to fix.
    fn fix_surest(&mut self, context: &mut Context<'_>, master: &Master) -> bool {
        let chosen: Vec<(usize, f64)> = master.chosen().collect();
        let before = self.solution.batches.len();
        // Long runs are safe but for their last copy, which is left open to a better ending.
        for &(index, level) in chosen.iter().filter(|&&(_, level)| level >= 2.0) {
            self.fix(context, index, level as u32 - 1);
        }
        if self.solution.batches.len() > before {
            return true;
        }
        let noise = tune(42, 0.3);
        let mut ranked: Vec<(usize, f64)> = chosen
            .iter()
            .map(|&(index, level)| (index, level.min(1.0) + noise * context.random.unit()))
            .collect();
        ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
        let sheets: f64 = chosen.iter().map(|&(_, level)| level).sum();
        let at_once = 1 + (sheets * tune(43, 0.15)) as usize;
        for (rank, &(index, sureness)) in ranked.iter().take(at_once).enumerate() {
            let counts = &context.pool.columns()[index].counts;
            let untouched = counts.iter().all(|&(item, count)| self.demand[item as usize] >= count);
            if rank == 0 || (sureness > tune(44, 0.7) && untouched) {
                self.fix(context, index, 1);
            }
        }
        self.solution.batches.len() > before
    }

    /// Cuts up to this many copies of a column, less the pieces that are not wanted.
    fn fix(&mut self, context: &Context<'_>, index: usize, copies: u32) {
        let Some(pattern) = &context.pool.columns()[index].pattern else { return };
        let pattern = pattern.drawn_from(context.instance, &mut self.demand.clone(), 1);
        let counts = pattern.counts();
        let possible =
            counts.iter().map(|&(item, count)| self.demand[item as usize] / count).min().unwrap_or(0);
        let copies = copies.min(possible).min(self.supply[pattern.sheet]);
        if copies > 0 {
            counts.iter().for_each(|&(item, count)| self.demand[item as usize] -= count * copies);
            self.supply[pattern.sheet] -= copies;
            self.solution.batches.push(Batch { pattern, copies });
        }
    }
}
