/** Every node with its parent, and the type of each expression. */

import c

from AstNode node, string type
where if node instanceof Expr then type = node.(Expr).getType().getName() else type = ""
select node.getLocation().getStartLine() as line, node.getLocation().getStartColumn() as column,
  node.getParent().toString() as parent, node.getIndex() as index, node.toString() as text, type
order by line, column, parent, index
