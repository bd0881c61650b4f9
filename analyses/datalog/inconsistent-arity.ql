/**
 * @name Inconsistent arity
 * @description A relation, a branch or a functor is given the wrong number of arguments.
 * @kind problem
 * @id datalog/inconsistent-arity
 * @problem.severity error
 * @precision very-high
 * @tags correctness
 * @suite default
 */

import datalog
import datalog.Wording
import datalog.analysis.Arity

from Application use
where hasWrongArity(use)
select use, "$@ takes " + quantity(expectedArity(use), "argument") + ", not " +
    use.getNumArguments() + ".", arityWitness(use), "`" + use.getName() + "`"
