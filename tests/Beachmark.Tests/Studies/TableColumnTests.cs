using Beachmark.Tests.Support;

namespace Beachmark.Tests.Studies;

/// <summary>A list of defects has names beside its numbers, and no row of it may be lost or invented.</summary>
public sealed class TableColumnTests : StudyFixture
{
    [Theory]
    [InlineData("name,a\nfirst,0.001\nsecond,0.002\n")]
    [InlineData("a,name\n0.001,first\n0.002,second\n")]
    [InlineData("name,a\n\"first\nof two\",0.001\nsecond,0.002\n")]
    [InlineData("name,\"a\n[mm]\"\nfirst,1\nsecond,2\n")]
    [InlineData("\"A stray quote\nname,a\nfirst,0.001\nsecond,0.002\n")]
    public void EachRowIsOneRun(string table)
    {
        Reply reply = Read(table);
        Assert.Equal(2, reply.Number("runs"));
        Check.Near(Life, reply.Number("cycles.max"), 1e-6);
    }

    [Theory]
    [InlineData("name,a\nfirst,\nsecond,0.002\nthird,0.003\n", "line 2", "is empty")]
    [InlineData("name,a\nfirst,n/a\nsecond,0.002\nthird,0.003\n", "line 2", "n/a")]
    [InlineData("a,name\n,first\n0.002,second\n0.003,third\n", "line 2", "is empty")]
    [InlineData("name,a\nfirst,0.001\nsecond,0.002\nTotal,0.003\n", "line 4", "summary")]
    [InlineData("name;a\nfirst;0,0015\nsecond;0.0025\n", "line 3", "decimal mark")]
    public void ARowThatIsNoDefectIsRefused(string table, string place, string cause) => Read(table).IsBadInput("scan.csv", place, cause);

    private Reply Read(string table)
    {
        Work.Write("scan.csv", table);
        return Study("[vary]\n'crack.a' = { table = 'scan.csv' }");
    }
}
