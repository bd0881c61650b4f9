/**
 * @name Stray semicolon
 * @description A semicolon ends an `if` or a loop, so the block after it is not its body.
 * @kind problem
 * @id java/stray-semicolon
 * @problem.severity error
 * @precision very-high
 * @tags correctness external/cwe/cwe-483
 * @suite default
 */

import java

from Stmt header, EmptyStmt body
where
  body = header.(IfStmt).getThen() and not exists(header.(IfStmt).getElse())
  or
  // A loop may do all its work in its header, so the block after it is the evidence.
  body = header.(LoopStmt).getBody() and
  not header instanceof DoStmt and
  exists(BlockStmt next | next.isNthChildOf(header.getParent(), header.getIndex() + 1) |
    next.getLocation().getStartLine() <= body.getLocation().getStartLine() + 1 and
    header.getParent() instanceof BlockStmt
  )
select body,
  "This semicolon is the whole body, so the code after it does not depend on the condition."
