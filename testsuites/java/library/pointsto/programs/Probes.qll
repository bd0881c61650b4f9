import java
import java.pointsto.PointsTo

/** A call of `Probe.see` or `Probe.same`. */
class Probe extends MethodCall {
  Probe() { this.getMethod().hasQualifiedName("", "Probe", ["see", "same"]) }

  predicate isPair() { this.getMethod().hasName("same") }

  predicate comparesPolicies() { this.getFile().getStem() = "Contexts" }

  string getWorkedAnswer() {
    result = this.getArgument(this.getNumArgument() - 1).(Literal).getValue()
  }
}

string label(PointsTo::Site site) {
  if exists(site.asExpr().(ClassInstanceExpr).getArgument(0).(StringLiteral))
  then result = site.asExpr().(ClassInstanceExpr).getArgument(0).(StringLiteral).getValue()
  else
    if site.isUnknown()
    then result = "?"
    else result = site.toString()
}

module Answers<PointsTo::PolicySig Policy> {
  private module May = PointsTo::Analysis<Policy>;

  string answer(Probe probe) {
    not probe.isPair() and
    result =
      concat(PointsTo::Site site | May::pointsTo(probe.getArgument(0), site) | label(site), " ")
    or
    exists(Expr a, Expr b |
      probe.isPair() and a = probe.getArgument(0) and b = probe.getArgument(1)
    |
      if PointsTo::mustAlias(a, b)
      then result = "must"
      else
        if May::mayAlias(a, b)
        then result = "may"
        else result = "no"
    )
  }
}
