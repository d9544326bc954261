using Snip.Core.Secrets;

namespace Snip.Tests.Core.Secrets;

public sealed class SecretFinderTests
{
    private const string Hex = "0123456789abcdef";

    [Theory]
    [InlineData("mysql -u root -p«hunter» shop")]
    [InlineData("mysql --password=«correct-horse» shop")]
    [InlineData("schtasks /create /ru me /rp «hunter»")]
    [InlineData("poetry config http-basic.internal me «hunter»")]
    [InlineData("mysqldump -p'«two words»' shop")]
    [InlineData("sometool -p«S3cretWord» now")]
    [InlineData("sometool -p«PASSWORD» now")]
    [InlineData("http get -u bob -p «hunter» https://example.com")]
    [InlineData("ConvertTo-SecureString \"«hunter»\" -AsPlainText -Force")]
    [InlineData("Connect-Thing -Server db -Password «hunter»")]
    [InlineData("Publish-Module -NuGetApiKey «abc123»")]
    [InlineData("sshpass -p «hunter» ssh box")]
    [InlineData("docker login -u me -p «hunter» registry")]
    [InlineData("psql postgres://me:«p@ss»@db/shop")]
    [InlineData("redis-cli -u redis://:«hunter»@cache")]
    [InlineData("ftp me:«hunter»@files.example.com")]
    [InlineData("curl -su me:«hunter» https://example.com")]
    [InlineData("curl --user 'me:«a b»' https://example.com")]
    [InlineData("SECRET=«abc» make")]
    [InlineData("export AWS_SECRET_ACCESS_KEY=\"«a/b+c»\"")]
    [InlineData("export MAILGUN_KEY=«abc»")]
    [InlineData("PGPASSWORD='«$ecret»' psql")]
    [InlineData("set -gx GITHUB_TOKEN «abc»")]
    [InlineData("$env:API_KEY = \"«abc»\"")]
    [InlineData("aws configure set aws_secret_access_key «abc»")]
    [InlineData("docker run --env=DB_PASS=«abc» -e TOKEN=«def» app")]
    [InlineData("tool --password «hunter» --api-key=«abc» run")]
    [InlineData("java -Ddb.password=«hunter» -jar app.jar")]
    [InlineData("curl -H 'Authorization: Bearer «abc»' url")]
    [InlineData("curl -H \"authorization: «abc»\" url")]
    [InlineData("curl -H 'X-Api-Key:«abc»' -H 'PRIVATE-TOKEN: «def»' url")]
    [InlineData("curl 'https://example.com/?a=1&token=«ab&c»&b=2'")]
    [InlineData("curl -d '{\"user\":\"me\",\"password\":\"«a b»\"}' url")]
    [InlineData("curl -d \"{\\\"password\\\": \\\"«abc»\\\"}\" url")]
    [InlineData("echo «hunter» | sudo -S reboot")]
    [InlineData("kubectl create secret generic db --from-literal=db=«abc»")]
    [InlineData("openssl rsa -in key.pem -passin pass:«hunter»")]
    [InlineData("tool «Qm9v3xK2pL8sT1zW7yB4nD6fH0jRc5Ue» up")]
    [InlineData("tool login --password \\\n  «hunter»")]
    [InlineData("sshpass  -p   «hunter» ssh box")]
    [InlineData(@"export DB_PASSWORD='«it'\''sme»'")]
    [InlineData("export DB_PASSWORD=«'two 'words» A=1")]
    [InlineData(@"tool --password «\$a\ b» run")]
    [InlineData("wallet --mnemonic \"«one two three»\" --recovery-code «abc»")]
    [InlineData("$h = @{'X-Api-Key' = '«hunter»'; Accept = 'json'}")]
    [InlineData("$h['X-Api-Key'] = '«hunter»'")]
    [InlineData("${env:API_TOKEN} = '«hunter»'")]
    [InlineData("[string]$password = '«hunter»'")]
    [InlineData(@"Set-Item -Path Env:\API_TOKEN -Value «hunter»")]
    [InlineData("read -r PASSWORD <<< «hunter»")]
    [InlineData("printf -v PASSWORD %s «hunter»")]
    [InlineData("Connect-Thing -Password:«hunter» -Server db")]
    [InlineData("Connect-Thing -Password `\n  '«it''s»'")]
    [InlineData("[Environment]::SetEnvironmentVariable('API_KEY', '«abc»', 'User')")]
    [InlineData("'«hunter»' | ConvertTo-SecureString -AsPlainText")]
    [InlineData("with-env {API_TOKEN:\"«hunter»\"} { make }")]
    [InlineData("$env.API_TOKEN = '«hunter»'")]
    [InlineData("http get --headers [X-Api-Key «abc»] https://example.com")]
    [InlineData("docker login --password-stdin <<< «hunter»")]
    [InlineData("docker login --password-stdin <<END\n«hunter»\nEND")]
    [InlineData("cat > config.yaml <<END\nuser: me\npassword: «hunter»\nEND")]
    [InlineData("printf '%s' «hunter» | gpg --passphrase-fd 0 -d a.gpg")]
    [InlineData("echo 'me:«hunter»' | sudo chpasswd")]
    [InlineData("ssh-keygen -t ed25519 -N «hunter» -f key")]
    [InlineData("git clone https://me@example.com:«hunter»@example.com/repo.git")]
    [InlineData("ssh box 'mysql -u me -p«hunter» shop'")]
    [InlineData("ssh box \"sh -c 'PGPASSWORD=«hunter» psql shop'\"")]
    [InlineData("docker exec db redis-cli -a «hunter» ping")]
    [InlineData("alias db='mysql -p«hunter» shop'")]
    [InlineData("# mysql -p«hunter» shop")]
    [InlineData("app --db 'Server=db;User Id=me;Password=«hunter»;Encrypt=true'")]
    [InlineData("psql -c \"ALTER USER me WITH PASSWORD '«hunter»'\"")]
    [InlineData("mysql -e \"CREATE USER me IDENTIFIED BY '«hunter»'\"")]
    [InlineData("sqlplus scott/«tiger»@db @report.sql")]
    [InlineData("htpasswd -nbB me «hunter»")]
    [InlineData("tool unlock «{hex}{hex}{hex}{hex}»")]
    [InlineData("curl 'https://example.com/?q=1&key=«{hex}{hex}»'")]
    [InlineData("echo «{hex}{hex}01234567» > .api_token")]
    public void A_secret_is_found_without_its_quotes_and_gets_a_secret_name(string marked)
    {
        marked = marked.Replace("{hex}", Hex);
        var line = marked.Replace("«", "").Replace("»", "");
        var found = SecretFinder.Find(line);

        var shown = found
            .AsEnumerable()
            .Reverse()
            .Aggregate(line, (text, span) => text.Insert(span.End, "»").Insert(span.Start, "«"));
        Assert.Equal(marked, shown);
        Assert.All(found, span => Assert.True(SecretNames.Includes(span.Name), span.Name));
        Assert.True(SecretFinder.HoldsSecret(line));
    }

    [Theory]
    [InlineData("ghp_")]
    [InlineData("glpat-")]
    [InlineData("xoxb-")]
    [InlineData("sk-")]
    [InlineData("dckr_pat_")]
    public void A_services_token_is_found_anywhere(string prefix) =>
        Assert.True(SecretFinder.HoldsSecret($"tool {prefix}{new string('7', 20)}"));

    [Theory]
    [InlineData("mysql -u root -p shop")]
    [InlineData("mkdir -p src/deep/folder")]
    [InlineData("ssh -p2222 me@box")]
    [InlineData("docker run -p8080:80 -u 1000:1000 app@sha256:0123")]
    [InlineData("docker pull app:1.2@sha256:0123456789abcdef0123456789abcdef")]
    [InlineData("find . -print0 -perm 644")]
    [InlineData("ffmpeg -i a.mov -pix_fmt yuv420p -profile:v main -preset slow a.mp4")]
    [InlineData("curl -H \"Authorization: Bearer $TOKEN\" http://localhost:8080/@me")]
    [InlineData("TOKEN=$(cat token.txt) tool --password \"$PASS\"")]
    [InlineData("docker login --password-stdin registry < token.txt")]
    [InlineData("tool --token-file token.txt --no-password now")]
    [InlineData("git commit --author=me -m 'Check the password length'")]
    [InlineData("git clone git@example.com:me/repo.git")]
    [InlineData("git show 3f786850e387550fdab836ed7e6dc881de23001b")]
    [InlineData("kubectl get secret db -o yaml")]
    [InlineData("ssh -i ~/.ssh/key.pem -o PasswordAuthentication=no box")]
    [InlineData("vim src/Controllers/OAuth2TokenRefreshControllerTests")]
    [InlineData("Start-Process -PassThru notepad")]
    [InlineData("ConvertTo-SecureString $typed -AsPlainText")]
    [InlineData("docker run --name mongo -p 27017:27017 mongo:7")]
    [InlineData("nmap -p80,443 host")]
    [InlineData("git commit -am 'Users are identified by mail, and token=none'")]
    [InlineData("echo 'auth: check the token first'")]
    [InlineData("grep -r password=hunter .")]
    [InlineData("echo '{hex}{hex}{hex}{hex}  a.iso' | sha256sum -c")]
    [InlineData("docker rm {hex}{hex}{hex}{hex}")]
    [InlineData("ssh box 'tool --password $password'")]
    [InlineData("$password = Read-Host -AsSecureString")]
    [InlineData("with-env {API_TOKEN: (open token.txt)} { make }")]
    [InlineData("ssh-keygen -N '' -f key")]
    [InlineData("gh secret set NPM_TOKEN < token.txt")]
    [InlineData("nix-shell -p python3")]
    [InlineData("cat token.txt | docker login --password-stdin")]
    [InlineData("sshpass -e ssh -p 22 box")]
    public void An_ordinary_line_holds_none(string line) => Assert.Empty(SecretFinder.Find(line.Replace("{hex}", Hex)));

    [Theory]
    [InlineData("mysql -pS3cret99", true)]
    [InlineData("DB_PASSWORD=hunter2 ./deploy", true)]
    [InlineData("mysql -p<dbpass|raw>", false)]
    [InlineData("mkdir -p build", false)]
    public void Saving_a_password_gets_a_warning(string command, bool warns) =>
        Assert.Equal(warns, SecretFinder.Warning(command) is not null);
}
