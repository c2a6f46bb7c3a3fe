using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace Classroom.Web;

/// <summary>
/// Pages are rendered statically, where cookies can be read and set. Each hands the actor it found to one component
/// with this render mode; the framework encrypts such parameters, so the browser cannot change them.
/// </summary>
internal static class Circuit
{
    public static IComponentRenderMode Live { get; } = new InteractiveServerRenderMode(prerender: false);
}
