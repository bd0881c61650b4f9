//! The IR as text.

use crate::{
    Aggregate, Builtin, Formula, Literal, Merge, Program, RelId, Rule, Sort, Source, Term,
};

impl Program {
    /// Spells out a relation's definition, one line per rule.
    pub fn show_relation(&self, id: RelId) -> Vec<String> {
        let relation = &self[id];
        let names = |ids: &[RelId]| list(ids.iter().map(|&id| self[id].name.clone()));
        let source = match &relation.source {
            Source::Rules => None,
            Source::Input | Source::Pairs => Some("is an input".to_owned()),
            Source::Closure(edges) => Some(format!("is the closure of {}", names(&[*edges]))),
            Source::Operator(operator, inputs) => {
                Some(format!("is {operator:?}({})", names(inputs)))
            }
        };
        let merge = match relation.merge {
            Merge::Set => None,
            Merge::Min(_) => Some("keeps the least value per key"),
            Merge::Max(_) => Some("keeps the greatest value per key"),
            Merge::Join => Some("keeps the join of the values per key"),
            Merge::Choice(_) => Some("keeps one choice per key"),
            Merge::Subsumption => Some("drops subsumed rows"),
            Merge::Count { .. } => Some("keeps a key once all its rows are counted"),
        };
        let remarks = source.as_deref().into_iter().chain(merge);
        let remarks = remarks.map(|remark| format!("{} {remark}.", relation.name));
        let rules = relation.rules.iter().map(|rule| self.show_rule(&relation.name, rule));
        let merge_name = format!("{}#merge", relation.name);
        let merge_rules = relation.merge_rules.iter().map(|rule| self.show_rule(&merge_name, rule));
        remarks.chain(rules).chain(merge_rules).collect()
    }

    /// Spells out a rule for the relation called `name`.
    pub fn show_rule(&self, name: &str, rule: &Rule) -> String {
        let printer = Printer { program: self, rule };
        let head = printer.call(name, &rule.head);
        if rule.body.is_empty() {
            head + "."
        } else {
            format!("{head} :- {}.", printer.body(&rule.body))
        }
    }

    /// Spells out one literal of a rule.
    pub fn show_literal(&self, literal: &Literal, rule: &Rule) -> String {
        Printer { program: self, rule }.literal(literal)
    }
}

fn list(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

struct Printer<'a> {
    program: &'a Program,
    rule: &'a Rule,
}

impl Printer<'_> {
    fn term(&self, term: Term) -> String {
        let variables = &self.rule.variables;
        match term {
            Term::Const(value, Sort::String) => format!("{:?}", self.program.pool.string(value)),
            Term::Const(value, sort) => sort.show(value, &self.program.pool),
            Term::Var(var) => match &variables[var as usize].name {
                None => format!("_{var}"),
                Some(name)
                    if variables[..var as usize].iter().any(|v| v.name.as_ref() == Some(name)) =>
                {
                    format!("{name}_{var}")
                }
                Some(name) => name.to_string(),
            },
        }
    }

    fn call(&self, name: &str, args: &[Term]) -> String {
        format!("{name}({})", list(args.iter().map(|&term| self.term(term))))
    }

    fn body(&self, body: &[Literal]) -> String {
        if body.is_empty() { "true".to_owned() } else { list(body.iter().map(|l| self.literal(l))) }
    }

    fn literal(&self, literal: &Literal) -> String {
        match &literal.formula {
            Formula::Atom(id, args) => match self.program.relations.get(id.index()) {
                Some(relation) => self.call(&relation.name, args),
                None => self.call("intermediate", args),
            },
            Formula::Builtin(builtin, args) => self.builtin(*builtin, args),
            Formula::Not(body)
                if body.len() == 1 && matches!(body[0].formula, Formula::Atom(..)) =>
            {
                format!("!{}", self.body(body))
            }
            Formula::Not(body) => format!("!({})", self.body(body)),
            Formula::Or(branches) if branches.is_empty() => "false".to_owned(),
            Formula::Or(branches) => {
                let branches: Vec<_> = branches.iter().map(|branch| self.body(branch)).collect();
                format!("({})", branches.join("; "))
            }
            Formula::Aggregate(aggregate) => self.aggregate(aggregate),
        }
    }

    fn builtin(&self, builtin: Builtin, args: &[Term]) -> String {
        let infix = |symbol| format!("{} {symbol} {}", self.term(args[0]), self.term(args[1]));
        match builtin {
            Builtin::Equal => infix("="),
            Builtin::NotEqual => infix("!="),
            Builtin::Less(_) => infix("<"),
            Builtin::AtMost(_) => infix("<="),
            Builtin::Bound => self.call("bound", args),
            Builtin::Tuple(tag) => {
                let (fields, number) = args.split_at(args.len() - 1);
                format!("{} = {}", self.term(number[0]), self.call(&format!("#{tag}"), fields))
            }
            Builtin::Function(function) => self.call(function.name, args),
        }
    }

    fn aggregate(&self, aggregate: &Aggregate) -> String {
        let fold = format!("{:?}", aggregate.fold).to_lowercase();
        let position = aggregate.position.map(|term| format!("[{}]", self.term(term)));
        let tuple = list(aggregate.tuple().map(|term| self.term(term)));
        let (result, body) = (self.term(aggregate.result), self.body(&aggregate.body));
        format!("{result} = {fold}{} {tuple} : {{ {body} }}", position.unwrap_or_default())
    }
}
