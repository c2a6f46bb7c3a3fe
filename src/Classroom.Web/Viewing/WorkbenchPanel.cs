using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Classroom.Web;

/// <summary>A part of the workbench. It also renders again when its viewer's choices change.</summary>
public abstract class WorkbenchPanel : SessionPanel, IHandleEvent
{
    private DotNetObjectReference<WorkbenchPanel>? _self;

    [CascadingParameter]
    private protected Viewpoint Viewpoint { get; set; } = null!;

    private protected Preferences Preferences => Viewpoint.Preferences;

    private protected Notation Notation => new(View.Definition, Preferences);

    protected override object? Shows => null;

    /// <summary>Skips the render that Blazor does after each event. A command's effect arrives later, in a frame.</summary>
    public Task HandleEventAsync(EventCallbackWorkItem item, object? arg) => item.InvokeAsync(arg);

    public override void Dispose()
    {
        Viewpoint.Changed -= StateHasChanged;
        _self?.Dispose();
        base.Dispose();
        GC.SuppressFinalize(this);
    }

    protected override void OnInitialized() => Viewpoint.Changed += StateHasChanged;

    /// <summary>
    /// Passes an element to a function of <c>workbench.js</c>, with a reference for calling this panel's JSInvokable methods.
    /// </summary>
    protected Task Attach(string function, ElementReference element) =>
        Viewpoint.Call(function, element, _self ??= DotNetObjectReference.Create(this));
}
