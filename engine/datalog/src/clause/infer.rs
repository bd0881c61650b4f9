//! Infers how each expression is represented, by unification.
//!
//! Expressions that must agree share a class, which knows the kinds still possible. A literal such
//! as `1` fits several; what is left open at the end becomes the first of number, unsigned, float
//! and symbol. A record's class holds either its declared type or the classes of its fields.

use quarry_ir::{Diagnostic, Fold, Span};

use super::{Aggregate, Atom, Clause, Context, Goal, NodeId, NodeKind};
use crate::functors::{ALGEBRAIC, ANY, FLOAT, NUMBER, NUMERIC, ORDERED, RECORD, SYMBOL, UNSIGNED};
use crate::functors::{Kinds, Signature};
use crate::syntax::ast::Constraint;
use crate::types::{Base, TypeId};

const PRIMITIVES: [(Kinds, Base, &str); 4] = [
    (NUMBER, Base::Number, "a number"),
    (UNSIGNED, Base::Unsigned, "an unsigned"),
    (FLOAT, Base::Float, "a float"),
    (SYMBOL, Base::Symbol, "a symbol"),
];

/// Fills in the base of every node.
pub(super) fn bases(clause: &mut Clause, context: Context) -> Result<(), Vec<Diagnostic>> {
    let mut inference = Inference {
        clause,
        context,
        classes: Vec::new(),
        of_node: vec![None; clause.nodes.len()],
        first_use: vec![None; clause.variables.len()],
        casts: Vec::new(),
        errors: Vec::new(),
    };
    // The first classes are those of the variables.
    clause.variables.iter().for_each(|_| _ = inference.class(ANY));
    inference.goals(&clause.body, [&clause.head].into_iter().chain(&clause.dominant));
    for (operand, result) in std::mem::take(&mut inference.casts) {
        // A literal takes the type that it is cast to. Any other number keeps its bits.
        inference.unify(operand, result).ok();
    }
    let bases: Vec<_> = (0..clause.nodes.len()).map(|node| inference.base(node)).collect();
    let errors = inference.errors;
    clause.nodes.iter_mut().zip(bases).for_each(|(node, base)| node.base = base);
    super::unless_errors((), errors)
}

type ClassId = usize;

#[derive(Clone, Default)]
struct Class {
    merged_into: Option<ClassId>,
    kinds: Kinds,
    /// A record type or an algebraic type.
    declared: Option<Base>,
    fields: Option<Vec<ClassId>>,
}

struct Inference<'a> {
    clause: &'a Clause<'a>,
    context: Context<'a>,
    classes: Vec<Class>,
    of_node: Vec<Option<ClassId>>,
    first_use: Vec<Option<Span>>,
    /// The operands and results of casts between numeric types.
    casts: Vec<(ClassId, ClassId)>,
    errors: Vec<Diagnostic>,
}

impl Inference<'_> {
    fn class(&mut self, kinds: Kinds) -> ClassId {
        self.classes.push(Class { kinds, ..Class::default() });
        self.classes.len() - 1
    }

    fn class_of(&mut self, ty: TypeId) -> ClassId {
        let base = self.context.types.get(ty).base;
        let class = self.class(match base {
            Base::Record(_) => RECORD,
            Base::Algebraic(_) => ALGEBRAIC,
            _ => PRIMITIVES.iter().find(|entry| entry.1 == base).map_or(ANY, |entry| entry.0),
        });
        self.classes[class].declared =
            matches!(base, Base::Record(_) | Base::Algebraic(_)).then_some(base);
        class
    }

    fn root(&self, mut class: ClassId) -> ClassId {
        while let Some(next) = self.classes[class].merged_into {
            class = next;
        }
        class
    }

    fn base(&self, node: NodeId) -> Base {
        let Some(class) = self.of_node[node] else { return Base::Unknown };
        let class = &self.classes[self.root(class)];
        let primitive = PRIMITIVES.iter().find(|entry| class.kinds & entry.0 != 0);
        let anonymous = Base::Record(self.context.types.anonymous_tag());
        class.declared.or(primitive.map(|entry| entry.1)).unwrap_or(anonymous)
    }

    fn arity(&self, class: &Class) -> Option<usize> {
        match class.declared {
            Some(Base::Record(tag)) => Some(self.context.types.constructor(tag).fields.len()),
            _ => class.fields.as_ref().map(Vec::len),
        }
    }

    fn describe(&self, class: &Class) -> String {
        let types = self.context.types;
        let fields = self.arity(class).map(|count| format!(" of {}", crate::count(count, "field")));
        let fields = fields.unwrap_or_default();
        match class.declared {
            Some(Base::Record(tag)) => {
                format!("a record `{}`{fields}", types.constructor(tag).name)
            }
            Some(Base::Algebraic(ty)) => format!("a value of `{}`", types.get(ty).name),
            _ if class.kinds == RECORD => format!("a record{fields}"),
            _ => {
                // Of the three numeric kinds, naming the first is enough.
                let all_numeric = class.kinds & NUMERIC == NUMERIC;
                let kinds =
                    if all_numeric { class.kinds & !(UNSIGNED | FLOAT) } else { class.kinds };
                let possible = PRIMITIVES.iter().filter(|entry| kinds & entry.0 != 0);
                possible.map(|entry| entry.2).collect::<Vec<_>>().join(" or ")
            }
        }
    }

    /// Merges two classes, or describes the parts of them that clash.
    fn unify(&mut self, wanted: ClassId, found: ClassId) -> Result<(), [String; 2]> {
        let mut pending = vec![(wanted, found)];
        while let Some((wanted, found)) = pending.pop() {
            let (wanted, found) = (self.root(wanted), self.root(found));
            if wanted == found {
                continue;
            }
            let (left, right) = (self.classes[wanted].clone(), self.classes[found].clone());
            let kinds = left.kinds & right.kinds;
            if kinds == 0
                || left.declared.zip(right.declared).is_some_and(|(l, r)| l != r)
                || self.arity(&left).zip(self.arity(&right)).is_some_and(|(l, r)| l != r)
            {
                return Err([self.describe(&left), self.describe(&right)]);
            }
            if let (Some(left), Some(right)) = (&left.fields, &right.fields) {
                pending.extend(left.iter().copied().zip(right.iter().copied()));
            }
            let (declared, mut fields) =
                (left.declared.or(right.declared), left.fields.or(right.fields));
            if let Some(Base::Record(tag)) = declared {
                let types = &self.context.types.constructor(tag).fields;
                for (&ty, field) in types.iter().zip(fields.take().unwrap_or_default()) {
                    pending.push((self.class_of(ty), field));
                }
            }
            // The older class stays the root, which keeps a busy variable's chain short.
            let (root, other) = (wanted.min(found), wanted.max(found));
            self.classes[root] = Class { merged_into: None, kinds, declared, fields };
            self.classes[other].merged_into = Some(root);
        }
        Ok(())
    }

    /// Atoms go first, so that an error is blamed on the use that disagrees with a declaration.
    fn goals<'g>(&mut self, goals: &'g [Goal], heads: impl Iterator<Item = &'g Atom>) {
        for goal in goals {
            if let Goal::Atom(atom) | Goal::NegatedAtom(atom) = goal {
                self.atom(atom);
            }
        }
        heads.for_each(|head| self.atom(head));
        for goal in goals {
            if let Goal::Constraint { constraint, operands, .. } = goal {
                let class = self.class(match constraint {
                    Constraint::Equal | Constraint::NotEqual => ANY,
                    Constraint::Match | Constraint::Contains => SYMBOL,
                    _ => ORDERED,
                });
                operands.iter().for_each(|&operand| self.expect(operand, class));
            }
        }
    }

    fn atom(&mut self, atom: &Atom) {
        self.expect_each(&atom.arguments, &self.context.relations.get(atom.relation).columns);
    }

    fn expect_each(&mut self, nodes: &[NodeId], types: &[TypeId]) {
        for (&node, &ty) in nodes.iter().zip(types) {
            let class = self.class_of(ty);
            self.expect(node, class);
        }
    }

    fn expect(&mut self, id: NodeId, wanted: ClassId) {
        let visited = self.of_node[id];
        let found = visited.unwrap_or_else(|| self.own_class(id));
        self.of_node[id] = Some(found);
        let fields = self.classes[found].fields.clone().unwrap_or_default();
        let node = &self.clause.nodes[id];
        let unified = self.unify(wanted, found);
        if let NodeKind::Variable(variable) = node.kind {
            let first = *self.first_use[variable].get_or_insert(node.span);
            if let Err([wanted, found]) = unified {
                let name = self.clause.variables[variable].name;
                let message = format!("expected {wanted}, but `{name}` is {found}");
                let error = Diagnostic::error(node.span, message);
                self.errors.push(error.note(first, format!("`{name}` is also used here")));
            }
        } else if let Err([wanted, found]) = unified {
            self.errors
                .push(Diagnostic::error(node.span, format!("expected {wanted}, found {found}")));
        } else if visited.is_none() {
            self.operands(id, found, &fields);
        }
    }

    /// Returns what an expression can be, whatever its operands are.
    fn own_class(&mut self, id: NodeId) -> ClassId {
        let node = &self.clause.nodes[id];
        let kinds = match &node.kind {
            NodeKind::Variable(variable) => return *variable,
            NodeKind::Branch(tag) => {
                return self.class_of(self.context.types.constructor(*tag).owner);
            }
            NodeKind::Cast(ty) => return self.class_of(*ty),
            NodeKind::Wildcard => ANY,
            NodeKind::Number(text) if text.ends_with('u') => UNSIGNED,
            NodeKind::Number(text) if !text.contains('x') && text.contains(['.', 'e', 'E']) => {
                FLOAT
            }
            NodeKind::Number(_) => NUMERIC,
            NodeKind::String(_) => SYMBOL,
            NodeKind::Nil | NodeKind::Record => RECORD,
            NodeKind::Call(functor) => match functor.signature {
                Signature::Uniform(kinds) | Signature::Fixed(_, kinds) => kinds,
            },
            NodeKind::Aggregate(aggregate) => match aggregate.fold {
                Fold::Count => NUMBER,
                Fold::Mean => FLOAT,
                Fold::Sum => NUMERIC,
                _ => ORDERED,
            },
        };
        let class = self.class(kinds);
        if matches!(node.kind, NodeKind::Record) {
            self.classes[class].fields =
                Some(node.operands.iter().map(|_| self.class(ANY)).collect());
        }
        class
    }

    fn operands(&mut self, id: NodeId, own: ClassId, fields: &[ClassId]) {
        let node = &self.clause.nodes[id];
        let wanted: Vec<_> = match &node.kind {
            NodeKind::Branch(tag) => {
                return self
                    .expect_each(&node.operands, &self.context.types.constructor(*tag).fields);
            }
            NodeKind::Aggregate(aggregate) => return self.aggregate(aggregate, own),
            NodeKind::Call(functor) => match functor.signature {
                Signature::Uniform(_) => vec![own; node.operands.len()],
                Signature::Fixed(each, _) => each.iter().map(|&kinds| self.class(kinds)).collect(),
            },
            NodeKind::Cast(_) if self.classes[self.root(own)].kinds & !NUMERIC == 0 => {
                let operand = self.class(NUMERIC);
                self.casts.push((operand, own));
                vec![operand]
            }
            NodeKind::Cast(_) => vec![own],
            _ => fields.to_vec(),
        };
        node.operands.iter().zip(wanted).for_each(|(&operand, class)| self.expect(operand, class));
    }

    fn aggregate(&mut self, aggregate: &Aggregate, own: ClassId) {
        self.goals(&aggregate.body, std::iter::empty());
        if let Some(target) = aggregate.target {
            let class = if aggregate.fold == Fold::Mean { self.class(NUMERIC) } else { own };
            self.expect(target, class);
        }
    }
}
