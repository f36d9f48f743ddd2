@import org.h2arc.artifacts.text.Text
@param Text text
<%-- The only unescaped output of any template: Text.html escapes each of its spans. --%>$unsafe{text.html()}