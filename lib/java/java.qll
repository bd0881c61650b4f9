/** The syntax tree, types and control flow of Java. */

import shared.Locations
import java.ast.Annotation
import java.ast.Call
import java.ast.Comment
import java.ast.CompilationUnit
import java.ast.Constant
import java.ast.Element
import java.ast.Expr
import java.ast.Functional
import java.ast.Literal
import java.ast.Member
import java.ast.Operator
import java.ast.Property
import java.ast.Stmt
import java.ast.Switch
import java.ast.Variable
import java.controlflow.ControlFlow
import java.types.ClassOrInterface
import java.types.Generics
import java.types.Standard
import java.types.Type
