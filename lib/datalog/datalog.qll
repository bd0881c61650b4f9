/** The declarations, clauses and expressions of Datalog programs. */

import shared.Locations
import datalog.ast.Clause
import datalog.ast.Element
import datalog.ast.Expr
import datalog.ast.Relation
import datalog.ast.Type
