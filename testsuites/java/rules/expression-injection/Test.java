import javax.script.ScriptEngine;
import javax.servlet.http.HttpServletRequest;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.SimpleEvaluationContext;

class Test {
    void run(HttpServletRequest request, ScriptEngine engine) throws Exception {
        String text = request.getParameter("text");
        engine.eval("print(" + text + ")"); // $ java/expression-injection
        new SpelExpressionParser().parseExpression(text).getValue(); // $ java/expression-injection
        engine.put("text", text);
        engine.eval("print(text)");
    }

    void limited(HttpServletRequest request, SpelExpressionParser parser) {
        var context = SimpleEvaluationContext.forReadOnlyDataBinding().build();
        parser.parseExpression(request.getParameter("text")).getValue(context);
    }
}
