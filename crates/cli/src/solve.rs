//! `itadori solve`.

use std::path::PathBuf;

use itadori_pack::{Settings, solve, verify};

use crate::problem_file;
use crate::report::{self, Outcome, Refusal};

#[derive(clap::Args)]
pub(crate) struct Arguments {
    /// The problem file, or - for standard input
    problem: PathBuf,
}

pub(crate) fn run(arguments: &Arguments, json: bool) -> Result<Outcome, Refusal> {
    let problem = problem_file::read(&arguments.problem)?;
    let plan = solve(&problem, &Settings::default());
    verify(&problem, &plan).map_err(|fault| Refusal(format!("the plan failed its check: {fault}")))?;
    report::print(json, &plan, || format!("{} sheets, cost {}", plan.sheet_count(), plan.cost))?;
    Ok(if plan.unplaced.is_empty() { Outcome::Complete } else { Outcome::Incomplete })
}
