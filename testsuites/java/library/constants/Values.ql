import java

from Field field, CompileTimeConstantExpr constant, string value
where
  constant = field.getInitializer() and
  value = [constant.getStringValue(), constant.getIntValue().toString(),
    constant.getBooleanValue().toString()]
select field.getName() as name, value
