/** Integer divisions by what may be zero. */

private import java
private import java.values.Constants
private import Hazards

private module Zero implements HazardSig {
  predicate isCarrier(Type type) { type instanceof IntegralType and type instanceof PrimitiveType }

  predicate isSource(Expr e) {
    e.(CompileTimeConstantExpr).getIntValue() = 0 and not exists(getAnOperandPassedOn(e))
    or
    e.(LongLiteral).getIntValue() = 0
  }

  predicate isUse(Expr e) {
    exists(Expr division, Expr dividend | isOperation(division, ["/", "%"], dividend, e) |
      dividend.getType() instanceof IntegralType and e.getType() instanceof IntegralType
    )
  }
}

/** Holds if the zero that `start` makes or finds can be the `divisor`. */
predicate isDivisionByZero(Expr divisor, Expr start) {
  start = Follow<Zero>::getFirstStart(divisor, "certain")
  or
  start = Follow<Zero>::getFirstStart(divisor, "doubtful") and
  not exists(Follow<Zero>::getFirstStart(divisor, "certain"))
}
