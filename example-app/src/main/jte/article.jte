@import java.util.Optional
@param Blog route
@param Post post
@template.layout(title = post.title(), route = route, content = @`
  <article class="narrow prose">
    <h1>${post.title()}</h1>
    @template.byline(post = post, edit = new Blog.Editor.Edit(post.slug(), Optional.empty()))
    @for(String paragraph : post.paragraphs())
      <p>${paragraph}</p>
    @endfor
  </article>
`)
