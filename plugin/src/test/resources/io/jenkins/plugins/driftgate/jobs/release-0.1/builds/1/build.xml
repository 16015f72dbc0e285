<?xml version='1.1' encoding='UTF-8'?>
<build>
  <actions>
    <hudson.model.CauseAction>
      <causeBag class="linked-hash-map">
        <entry>
          <io.jenkins.plugins.driftgate.trigger.RegistryCause plugin="driftgate@0.1.0">
            <model>sample</model>
            <version>1</version>
            <alias>challenger</alias>
          </io.jenkins.plugins.driftgate.trigger.RegistryCause>
          <int>1</int>
        </entry>
      </causeBag>
    </hudson.model.CauseAction>
    <io.jenkins.plugins.driftgate.trigger.RegistryCause_-Variables plugin="driftgate@0.1.0">
      <cause reference="../../hudson.model.CauseAction/causeBag/entry/io.jenkins.plugins.driftgate.trigger.RegistryCause"/>
    </io.jenkins.plugins.driftgate.trigger.RegistryCause_-Variables>
    <io.jenkins.plugins.driftgate.view.GateBuildAction plugin="driftgate@0.1.0">
      <id>sample</id>
      <name>sample</name>
      <verdict>WARN</verdict>
      <headline>1 monitor alarmed (calibration-cusum), as a warning only.</headline>
      <recordedAt>1797732075275</recordedAt>
      <usedRows>60</usedRows>
      <metrics class="linked-hash-map">
        <entry>
          <string>accuracy</string>
          <double>0.5333333333333333</double>
        </entry>
        <entry>
          <string>auc</string>
          <double>0.8363338788870703</double>
        </entry>
        <entry>
          <string>brier</string>
          <double>0.2797971473637517</double>
        </entry>
        <entry>
          <string>logLoss</string>
          <double>0.7823637646788096</double>
        </entry>
        <entry>
          <string>confidence</string>
          <double>0.7432874679133357</double>
        </entry>
      </metrics>
      <model>sample version 1</model>
      <writeBack>Recorded the verdict WARN in an evaluation run and on version 1 of &apos;sample&apos;.</writeBack>
    </io.jenkins.plugins.driftgate.view.GateBuildAction>
  </actions>
  <queueId>4</queueId>
  <timestamp>1797732071979</timestamp>
  <startTime>1797732071985</startTime>
  <result>UNSTABLE</result>
  <duration>3321</duration>
  <charset>UTF-8</charset>
  <keepLog>false</keepLog>
  <builtOn>first</builtOn>
  <workspace>/agent/workspace/release-0.1</workspace>
  <hudsonVersion>2.516.3</hudsonVersion>
  <scm class="hudson.scm.NullChangeLogParser"/>
  <culprits class="java.util.Collections$UnmodifiableSet">
    <c class="sorted-set"/>
  </culprits>
</build>