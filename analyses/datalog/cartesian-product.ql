/**
 * @name Cartesian product
 * @description A rule stores every pairing of the rows of two relations that nothing joins.
 * @kind problem
 * @id datalog/cartesian-product
 * @problem.severity warning
 * @precision high
 * @tags performance
 * @suite default
 */

import datalog
import datalog.analysis.Products

from Alternative rule, Atom first, Atom second
where isProduct(rule, first, second)
select rule.getHead(),
  "Nothing joins $@ to $@, so `" + rule + "` gets every pairing of their rows.", first,
  "`" + first.getName() + "`", second, "`" + second.getName() + "`"
