/**
 * The expressions that always have one value, which are more than the compiler's constants: values
 * are followed through local variables, through fields that are only ever given one value, and
 * through methods that always return one.
 */

private import java
private import java.dataflow.SSA
private import shared.values.Arithmetic
private import shared.values.Constants

/** Holds if only the assignments in the source give `field` its values. */
private predicate hasVisibleWrites(Field field) {
  field.isFinal() and not exists(field.getAnAnnotation())
  or
  exists(field.getInitializer()) and
  not field.getInitializer() instanceof NullLiteral and
  (field.isStatic() or field.isPrivate()) and
  // These are signs that a framework or reflection sets the field.
  not field.isVolatile() and
  not exists(field.getAnAnnotation()) and
  (field.isStatic() or not exists(field.getDeclaringType().getAnAnnotation())) and
  not field.getDeclaringType().declaresMethod("readObject") and
  not field.getName() = any(StringLiteral name).getValue() and
  forall(VariableUpdate update | update.getDestVar() = field | update instanceof AssignExpr)
}

private module Input implements ConstantsInputSig {
  class Node = Top;

  class Definition = SsaVariable;

  Definition getDefinition(Node read) { read = result.getAUse() }

  Node getStored(Definition definition) {
    exists(VariableUpdate update | update = definition.(SsaExplicitUpdate).getDefiningExpr() |
      result = update and not update instanceof PostIncExpr and not update instanceof PostDecExpr
    )
  }

  Definition getAnInput(Definition phi) {
    result = phi.(SsaPhiNode).getAPhiInput() or phi.(SsaImplicitInit).captures(result)
  }

  Node getASource(Node node) {
    result = node.(VariableAssign).getSource()
    or
    result = node.(CastExpr).getExpr()
    or
    result = node.(ConditionalExpr).getABranchExpr()
    or
    result = node.(SwitchExpr).getAResult()
    or
    result = node.(FieldRead).getField()
    or
    hasVisibleWrites(node) and result = node.(Field).getAnAssignedValue()
    or
    result = node.(MethodCall).getMethod() and not result.(Method).isOverridable()
    or
    exists(ReturnStmt exit | exit.getEnclosingCallable() = node | result = exit.getResult())
  }

  predicate chooses(Node node, Node condition, boolean value, Node branch) {
    condition = node.(ConditionalExpr).getCondition() and
    branch = node.(ConditionalExpr).getBranchExpr(value)
  }

  predicate isBinary(Node node, string op, Node left, Node right) {
    isOperation(node, op, left, right) and
    // Boxes are compared by identity, and a `long` does not wrap at 32 bits.
    not node instanceof ReferenceEqualityTest and
    not node.(Expr).getType().hasName(["long", "Long"])
  }

  predicate isUnary(Node node, string op, Node operand) {
    op = node.(UnaryExpr).getOp() and
    operand = node.(UnaryExpr).getExpr() and
    not node.(Expr).getType().hasName("long")
  }

  int getGivenValue(Node node) {
    result = node.(CompileTimeConstantExpr).getIntValue()
    or
    result = asInt(node.(CompileTimeConstantExpr).getBooleanValue())
    or
    result = node.(LongLiteral).getIntValue()
    or
    result = stringQuery(node)
    or
    exists(EqualityTest test | test = node |
      result = asInt(areSame(test).booleanXor(test.polarity()).booleanNot())
    )
  }

  bindingset[node, value]
  int convert(Node node, int value) {
    if isNarrow(node, _)
    then
      isNarrow(node, "char") and result = value.bitAnd(65535)
      or
      isNarrow(node, "short") and result = value.bitShiftLeft(16).bitShiftRightSigned(16)
      or
      isNarrow(node, "byte") and result = value.bitShiftLeft(24).bitShiftRightSigned(24)
    else result = value
  }
}

/** Holds if `e` is of a numeric `type` that cannot hold every `int`. */
private predicate isNarrow(Expr e, string type) {
  type = [e.getType().(PrimitiveType).getName(), e.getType().(BoxedType).getPrimitiveName()] and
  type = ["byte", "char", "short", "float", "double"]
}

/** Holds if `e` computes `left op right`, as `x + y` and `x += y` both do. */
predicate isOperation(Expr e, string op, Expr left, Expr right) {
  exists(BinaryExpr binary | binary = e |
    op = binary.getOp() and left = binary.getLeftOperand() and right = binary.getRightOperand()
  )
  or
  exists(AssignOp update | update = e |
    op = update.getOp().replaceAll("=", "") and left = update.getDest() and right = update.getRhs()
  )
}

private module Known = MakeConstants<Input>;

private module Strings implements Known::SeedsSig {
  class Value = string;

  Value getOwnValue(Top node) {
    result = node.(CompileTimeConstantExpr).getStringValue()
    or
    exists(Expr left, Expr right | isOperation(node, "+", left, right) |
      result = knownString(left) + knownString(right) and result.length() <= 1000
    )
    or
    exists(string text, string name | callsOnString(node, text, name) |
      name = ["intern", "toString"] and result = text
      or
      name = "substring" and
      exists(int start | start = knownInt(node.(Call).getArgument(0)) |
        result = text.substring(start, knownInt(node.(Call).getArgument(1)))
        or
        result = text.suffix(start) and not exists(node.(Call).getArgument(1))
      )
    )
  }
}

private predicate callsOnString(MethodCall call, string text, string name) {
  text = knownString(call.getQualifier()) and name = call.getMethod().getName()
}

private int stringQuery(MethodCall call) {
  exists(string text, string name | callsOnString(call, text, name) |
    name = "length" and result = text.length()
    or
    name = "isEmpty" and result = asInt(compare("==", text.length(), 0))
    or
    name = "charAt" and
    result = text.codePointAt(knownInt(call.getArgument(0))) and
    result <= 65535
    or
    exists(string other | other = knownString(call.getArgument(0)) and call.getNumArgument() = 1 |
      name = ["equals", "contains", "startsWith", "endsWith"] and
      if isRelated(text, name, other) then result = 1 else result = 0
    )
  )
}

bindingset[text, relation, other]
private predicate isRelated(string text, string relation, string other) {
  text = other
  or
  relation = "contains" and (other = "" or exists(text.indexOf(other)))
  or
  relation = "startsWith" and text.prefix(other.length()) = other
  or
  relation = "endsWith" and text.suffix(text.length() - other.length()) = other
}

private module Nulls implements Known::SeedsSig {
  class Value = boolean;

  Value getOwnValue(Top node) {
    node instanceof NullLiteral and result = true
    or
    result = false and
    (
      node instanceof ClassInstanceExpr or
      node instanceof ArrayCreationExpr or
      node instanceof ArrayInit or
      node instanceof FunctionalExpr or
      node instanceof StringLiteral or
      node instanceof ThisAccess or
      node instanceof TypeLiteral or
      node instanceof EnumConstant or
      node.(AddExpr).getType() instanceof TypeString
    )
  }
}

private module Enums implements Known::SeedsSig {
  class Value = EnumConstant;

  Value getOwnValue(Top node) { result = node }
}

private boolean areSame(EqualityTest test) {
  exists(Expr a, Expr b | test.hasOperands(a, b) |
    knownNullness(a) = true and result = knownNullness(b)
    or
    knownEnumConstant(a) = knownEnumConstant(b) and result = true
    or
    knownEnumConstant(a) != knownEnumConstant(b) and result = false
  )
}

/** Gets the value that `e` always has, if it is an integer or a character. Booleans are 0 and 1. */
int knownInt(Expr e) { result = Known::intOf(e) }

/** Gets the value that the condition `e` always has. */
boolean knownBoolean(Expr e) { result = Known::truthOf(e) and e.getType() instanceof BooleanType }

/** Gets the text that `e` always has. */
string knownString(Expr e) { result = Known::Propagate<Strings>::valueOf(e) }

/** Gets true if `e` is always null, or false if it always comes from an object's creation. */
boolean knownNullness(Expr e) { result = Known::Propagate<Nulls>::valueOf(e) }

/** Gets the enum constant that `e` always is. */
EnumConstant knownEnumConstant(Expr e) { result = Known::Propagate<Enums>::valueOf(e) }
