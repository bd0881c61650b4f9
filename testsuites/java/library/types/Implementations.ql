import java

from Method declared, Method implementation
where implementation = declared.getAPossibleImplementation() and implementation != declared
select declared.getQualifiedName() as method, implementation.getLocation().getStartLine() as line
