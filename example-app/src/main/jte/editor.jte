@import java.util.List
@import static dev.routematch.example.Blog.LINKS
@param Blog route
@param Blog action
@param Draft draft
@param List<String> faults
!{boolean isNew = action instanceof Blog.Editor.Create;}
!{String heading = isNew ? "Write an article" : "Edit the article";}
@template.layout(title = heading, route = route, content = @`
  <div class="narrow">
    <h1>${heading}</h1>
    <p class="note">This example keeps articles in memory. What you write is gone when it stops.</p>
    @for(String fault : faults)
      <p class="fault" role="alert">${fault}</p>
    @endfor
    <form class="card fields" method="post" action="${BlogRouter.print(action)}">
      <label>Title <input name="title" value="${draft.title()}" required></label>
      <label>Tags, with commas between them <input name="tags" value="${String.join(", ", draft.tags())}"></label>
      <label>Text <textarea name="text" rows="10" required>${draft.text()}</textarea></label>
      <p class="actions"><button>${isNew ? "Publish" : "Save"}</button> <a href="${action instanceof Blog.Editor.Save save ? EditorPages.next(save) : LINKS.home().href()}">Cancel</a></p>
    </form>
    @if(action instanceof Blog.Editor.Save save)
      <details>
        <summary>Delete this article</summary>
        <form method="post" action="${LINKS.remove(save.slug()).withNext(save.list().or(save::next).orElse(null)).href()}">
          <button class="danger">Delete for good</button>
        </form>
      </details>
    @endif
  </div>
`)
