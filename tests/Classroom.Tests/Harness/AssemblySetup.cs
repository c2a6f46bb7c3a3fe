using Classroom.Tests.Harness;

// Each of these starts when a test first uses it. A test class asks for one in its constructor.
[assembly: AssemblyFixture(typeof(ClassroomApp))]
[assembly: AssemblyFixture(typeof(Browsers))]
[assembly: AssemblyFixture(typeof(PostgresServer))]

// Servers and browsers are heavy, so at most two tests run at once, even while they are only waiting.
[assembly: CollectionBehavior(MaxParallelThreads = 2, ParallelAlgorithm = Xunit.Sdk.ParallelAlgorithm.Conservative)]
