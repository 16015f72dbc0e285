<?xml version='1.1' encoding='UTF-8'?>
<project>
  <keepDependencies>false</keepDependencies>
  <properties/>
  <scm class="hudson.scm.NullSCM"/>
  <canRoam>true</canRoam>
  <disabled>false</disabled>
  <blockBuildWhenDownstreamBuilding>false</blockBuildWhenDownstreamBuilding>
  <blockBuildWhenUpstreamBuilding>false</blockBuildWhenUpstreamBuilding>
  <triggers>
    <io.jenkins.plugins.driftgate.trigger.RegistryTrigger plugin="driftgate@0.1.0">
      <spec></spec>
      <model>sample</model>
      <alias>challenger</alias>
      <newVersions>false</newVersions>
      <poll></poll>
      <server>open</server>
    </io.jenkins.plugins.driftgate.trigger.RegistryTrigger>
  </triggers>
  <concurrentBuild>false</concurrentBuild>
  <builders>
    <io.jenkins.plugins.driftgate.step.DriftGateBuilder plugin="driftgate@0.1.0">
      <gate>
        <falseAlarm>0.1</falseAlarm>
        <columns>
          <time>timestamp</time>
        </columns>
        <monitors>
          <io.jenkins.plugins.driftgate.inline.CalibrationCusum>
            <onAlarm>warn</onAlarm>
            <alternatives>{delta: 4}</alternatives>
          </io.jenkins.plugins.driftgate.inline.CalibrationCusum>
        </monitors>
        <requirements>
          <io.jenkins.plugins.driftgate.inline.InlineRequirement>
            <metric>accuracy</metric>
            <atLeast>0.2</atLeast>
          </io.jenkins.plugins.driftgate.inline.InlineRequirement>
        </requirements>
        <name>sample</name>
        <model>${DRIFTGATE_MODEL}</model>
        <writeBack>true</writeBack>
        <dryRun>false</dryRun>
        <keepState>true</keepState>
        <ignoresVerdict>false</ignoresVerdict>
      </gate>
    </io.jenkins.plugins.driftgate.step.DriftGateBuilder>
  </builders>
  <publishers/>
  <buildWrappers/>
</project>