using System.Reflection;

namespace Classroom.Web;

/// <summary>The assemblies, besides this one, in which the router looks for pages.</summary>
internal sealed class PageAssemblies : List<Assembly>;
