import java

from Element element, string part, string text
where
  exists(JavadocElement child | child = element.getDoc().getJavadoc().getAChild() |
    text = child.getText() and
    part = concat(child.(JavadocTag).getTagName()) +
      concat(" " + [child.(ParamTag).getParamName(), child.(ThrowsTag).getExceptionName()])
  )
  or
  exists(Annotation annotation | annotation.getAnnotatedElement() = element |
    part = annotation.toString() and text = annotation.getAStringArrayValue(_)
  )
select element.getName() as name, part, text
