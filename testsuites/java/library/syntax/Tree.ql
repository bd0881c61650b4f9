import java

from AstNode node, Location at
where node.getEnclosingCallable().hasName("statements") and at = node.getLocation()
select at.getStartLine() as line, at.getStartColumn() as column, node.toString() as child,
  node.getIndex() as position, node.getParent().toString() as parent
order by line, column
