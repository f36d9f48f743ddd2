@import org.h2arc.web.page.Navigation
@param Navigation.Choice choice
<a href="${choice.link().href()}" aria-current="${choice.current() ? "page" : null}">@template.part.text(text = choice.label())</a>
