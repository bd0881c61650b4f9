/** The syntax tree, declarations, types and preprocessor of C. */

import shared.Locations
import c.ast.Access
import c.ast.Arithmetic
import c.ast.Assignment
import c.ast.Attribute
import c.ast.Call
import c.ast.Cast
import c.ast.Comparison
import c.ast.Control
import c.ast.Declaration
import c.ast.Element
import c.ast.Expr
import c.ast.Function
import c.ast.Initializer
import c.ast.Literal
import c.ast.Operation
import c.ast.Stmt
import c.ast.TypeOperator
import c.ast.Variable
import c.preprocessor.Macro
import c.preprocessor.Source
import c.types.BuiltInType
import c.types.DerivedType
import c.types.Type
import c.types.UserType
