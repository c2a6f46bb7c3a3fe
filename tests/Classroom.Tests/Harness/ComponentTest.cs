using System.Globalization;
using Bunit;
using Classroom.Grains;
using Classroom.Web;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.Extensions.DependencyInjection;

namespace Classroom.Tests.Harness;

/// <summary>
/// The base of bUnit tests. A component is rendered in English with no browser, against the real grains of the shared
/// <see cref="ClassroomApp"/>. Calls into JavaScript are recorded in <c>JSInterop</c> and return default values.
/// </summary>
public abstract class ComponentTest : BunitContext
{
    private readonly AsyncServiceScope _serverServices;

    protected ComponentTest(ClassroomApp app)
    {
        App = app;
        _serverServices = app.Services.CreateAsyncScope();
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo("en");
        DefaultWaitTimeout = Eventually.Patience;
        JSInterop.Mode = JSRuntimeMode.Loose;

        // A service that needs JavaScript or navigation is made here, so that it gets bUnit's. All others are the server's.
        Services.AddScoped(_ => new Downloads(JSInterop.JSRuntime, app.Services.GetRequiredService<Limits>()));
        Services.AddScoped(services =>
            new ServerAddresses(services.GetRequiredService<NavigationManager>(), app.Services.GetRequiredService<IServer>()));
        Services.AddFallbackServiceProvider(_serverServices.ServiceProvider);
    }

    protected ClassroomApp App { get; }

    /// <summary>Renders a panel with what the workbench gives it: a <see cref="LiveSession"/> and a viewpoint.</summary>
    protected async Task<IRenderedComponent<IComponent>> RenderInSessionAsync<T>(
        Actor actor, string sessionId, Action<ComponentParameterCollectionBuilder<T>>? parameters = null)
        where T : IComponent
    {
        var page = Render<SessionScope>(scope => scope
            .Add(component => component.Actor, actor)
            .Add(component => component.SessionId, sessionId)
            .AddChildContent(parameters));
        await page.WaitForStateAsync(page.HasComponent<T>);
        return page;
    }

    /// <summary>Renders a part of a class's page with what such a page gives it: a <see cref="LiveClass"/>.</summary>
    protected async Task<IRenderedComponent<IComponent>> RenderInClassAsync<T>(
        Actor actor, string classId, Action<ComponentParameterCollectionBuilder<T>>? parameters = null)
        where T : IComponent
    {
        var page = Render<ClassScope>(scope => scope
            .Add(component => component.Actor, actor)
            .Add(component => component.ClassId, classId)
            .Add(component => component.Gone, "No access to the class.")
            .AddChildContent(parameters));
        await page.WaitForStateAsync(page.HasComponent<T>);
        return page;
    }

    /// <summary>Renders a student's whole page in a class, and waits for its workbench.</summary>
    protected async Task<IRenderedComponent<IComponent>> RenderLabAsync(Actor student, string classId)
    {
        var page = Render<LabRoot>(root => root.Add(component => component.Actor, student).Add(component => component.ClassId, classId));
        await page.HasAsync(".workbench");
        return page;
    }

    protected override async ValueTask DisposeAsyncCore()
    {
        await base.DisposeAsyncCore();
        await _serverServices.DisposeAsync();
    }
}
