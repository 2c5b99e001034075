//! The linear program over patterns: how often to cut each, so that the demand is met at the least cost.
//!
//! It is solved in its dual form, whose unknowns are the pieces' prices. A new pattern is then one more constraint.

use std::collections::HashSet;

use microlp::{ComparisonOp, OptimizationDirection, Problem, Variable};

use crate::solve::fast::instance::Instance;
use crate::solve::fast::solution::Layout;

/// In costs of the dearest sheet: what it costs to leave a copy uncut, and so the highest price.
const PENALTY: f64 = 5.0;
const TOLERANCE: f64 = 1e-6;

pub(super) struct Pattern {
    pub layout: Layout,
    pub counts: Vec<(usize, u32)>,
}

pub(super) struct Program<'a> {
    instance: &'a Instance,
    pub patterns: Vec<Pattern>,
    known: HashSet<u64>,
    /// The copies that are still to cut, and the sheets that are still there.
    pub demand: Vec<u32>,
    pub supply: Vec<u32>,
    /// For each kind, then for each bin's scarcity.
    pub prices: Vec<f64>,
    /// The patterns that are worth their sheet at these prices.
    pub tight: Vec<usize>,
    /// The cost of the dearest sheet.
    pub scale: f64,
    variables: Vec<Option<Variable>>,
    dual: Option<microlp::Solution>,
    constraints: usize,
}

impl<'a> Program<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let scale = instance.bins.iter().map(|bin| bin.cost).fold(f64::MIN_POSITIVE, f64::max);
        let (patterns, known, demand, supply, prices, tight, variables) = Default::default();
        Self { instance, patterns, known, demand, supply, prices, tight, scale, variables, dual: None, constraints: 0 }
    }

    /// Returns the pattern's index if it is new.
    pub fn add(&mut self, layout: &Layout) -> Option<usize> {
        (!layout.pieces.is_empty() && self.known.insert(layout.signature)).then(|| {
            self.patterns.push(Pattern { layout: layout.repeated(1), counts: layout.counts() });
            self.patterns.len() - 1
        })
    }

    /// Forgets all but the `count` patterns that are best at the present prices.
    pub fn keep_best(&mut self, count: usize) {
        if self.patterns.len() > 2 * count {
            let mut ranked: Vec<(f64, Pattern)> = std::mem::take(&mut self.patterns)
                .into_iter()
                .map(|pattern| (self.profit(&pattern), pattern))
                .collect();
            ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
            self.patterns = ranked.into_iter().take(count).map(|(_, pattern)| pattern).collect();
            self.known = self.patterns.iter().map(|pattern| pattern.layout.signature).collect();
            self.find_tight();
        }
    }

    /// Call after changing the demand or the supply.
    pub fn invalidate(&mut self) {
        self.dual = None;
    }

    /// What a pattern gives that is still wanted, and what it takes, by index into `prices`.
    fn terms(&self, pattern: &Pattern) -> impl Iterator<Item = (usize, f64)> {
        let wanted = pattern.counts.iter().map(|&(kind, copies)| (kind, f64::from(copies.min(self.demand[kind]))));
        wanted.filter(|term| term.1 > 0.0).chain([(self.demand.len() + pattern.layout.bin, -1.0)])
    }

    fn cost(&self, pattern: &Pattern) -> f64 {
        self.instance.bins[pattern.layout.bin].cost / self.scale
    }

    fn profit(&self, pattern: &Pattern) -> f64 {
        if self.supply[pattern.layout.bin] == 0 {
            return f64::NEG_INFINITY;
        }
        self.terms(pattern).map(|(index, amount)| amount * self.prices[index]).sum::<f64>() - self.cost(pattern)
    }

    fn constraint(&self, pattern: &Pattern) -> Vec<(Variable, f64)> {
        self.terms(pattern).filter_map(|(index, amount)| Some((self.variables[index]?, amount))).collect()
    }

    /// Whether the bin could run out.
    fn is_scarce(&self, bin: usize) -> bool {
        (1..self.demand.iter().sum()).contains(&self.supply[bin])
    }

    fn build(&mut self) -> Option<microlp::Solution> {
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        self.variables.clear();
        for &copies in &self.demand {
            self.variables.push((copies > 0).then(|| problem.add_var(copies.into(), (0.0, PENALTY))));
        }
        for bin in 0..self.supply.len() {
            let scarcity =
                self.is_scarce(bin).then(|| problem.add_var(-f64::from(self.supply[bin]), (0.0, f64::INFINITY)));
            self.variables.push(scarcity);
        }
        for pattern in self.tight.iter().map(|&index| &self.patterns[index]) {
            let terms = self.constraint(pattern);
            if self.supply[pattern.layout.bin] > 0 && !terms.is_empty() {
                problem.add_constraint(terms, ComparisonOp::Le, self.cost(pattern));
            }
        }
        self.constraints = self.tight.len();
        problem.solve().ok()?.into_solution().ok()
    }

    fn read_prices(&mut self, dual: &microlp::Solution) {
        self.prices.clear();
        self.prices
            .extend(self.variables.iter().map(|variable| variable.map_or(0.0, |variable| dual.var_value(variable))));
    }

    fn find_tight(&mut self) {
        let useful = |pattern: &Pattern| self.terms(pattern).count() > 1;
        let is_tight = |pattern: &Pattern| self.profit(pattern) > -10.0 * TOLERANCE && useful(pattern);
        self.tight = (0..self.patterns.len()).filter(|&index| is_tight(&self.patterns[index])).collect();
    }

    /// Sets the prices so that no known pattern makes a profit, and returns the least cost. `None` if that fails.
    pub fn solve(&mut self) -> Option<f64> {
        let roomy = self.constraints < self.tight.len() + 2 * self.demand.len() + 20;
        let mut dual = self.dual.take().filter(|_| roomy).or_else(|| self.build())?;
        for _ in 0..100 {
            self.read_prices(&dual);
            let profits = self.patterns.iter().enumerate().map(|(index, pattern)| (self.profit(pattern), index));
            let mut profitable: Vec<(f64, usize)> = profits.filter(|(profit, _)| *profit > TOLERANCE).collect();
            if profitable.is_empty() {
                break;
            }
            profitable.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));
            for (_, index) in profitable.into_iter().take(200) {
                let pattern = &self.patterns[index];
                if self.profit(pattern) > TOLERANCE {
                    dual = dual
                        .add_constraint(self.constraint(pattern), ComparisonOp::Le, self.cost(pattern))
                        .ok()?
                        .into_solution()
                        .ok()?;
                    self.constraints += 1;
                    self.read_prices(&dual);
                }
            }
        }
        self.find_tight();
        Some(self.dual.insert(dual).objective() * self.scale)
    }

    /// How often to cut each tight pattern, in fractions.
    pub fn frequencies(&self) -> Option<Vec<(usize, f64)>> {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mut rows = vec![Vec::new(); self.variables.len()];
        let mut unknowns = Vec::new();
        for &index in &self.tight {
            let unknown = problem.add_var(self.cost(&self.patterns[index]), (0.0, f64::INFINITY));
            self.terms(&self.patterns[index]).for_each(|(row, amount)| rows[row].push((unknown, amount)));
            unknowns.push((index, unknown));
        }
        for (row, mut terms) in rows.into_iter().enumerate().filter(|(row, _)| self.variables[*row].is_some()) {
            let least = self
                .demand
                .get(row)
                .map_or_else(|| -f64::from(self.supply[row - self.demand.len()]), |&copies| copies.into());
            terms.push((problem.add_var(if least > 0.0 { PENALTY } else { 1e3 }, (0.0, f64::INFINITY)), 1.0));
            problem.add_constraint(terms, ComparisonOp::Ge, least);
        }
        let primal = problem.solve().ok()?.into_solution().ok()?;
        Some(
            unknowns
                .into_iter()
                .map(|(index, unknown)| (index, primal.var_value(unknown)))
                .filter(|entry| entry.1 > TOLERANCE)
                .collect(),
        )
    }
}
