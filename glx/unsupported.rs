//! The GLX names that libglvnd exports and tilegl does not offer. A program that binds all of its symbols at once
//! would not start without them. Each does nothing and returns zero.

use crate::window::abi::exports;

macro_rules! unsupported {
    ($($name:ident)*) => { exports! { $(fn $name() -> usize { 0 })* } };
}

unsupported! {
    glXAllocateMemoryNV glXBindChannelToWindowSGIX glXBindHyperpipeSGIX glXBindSwapBarrierNV glXBindSwapBarrierSGIX
    glXBindVideoCaptureDeviceNV glXBindVideoDeviceNV glXBindVideoImageNV
    glXBlitContextFramebufferAMD glXChannelRectSGIX glXChannelRectSyncSGIX glXCopyBufferSubDataNV
    glXCopyImageSubDataNV glXCreateAssociatedContextAMD glXCreateAssociatedContextAttribsAMD glXCreateGLXPixmapMESA
    glXCushionSGI glXDelayBeforeSwapNV glXDeleteAssociatedContextAMD glXDestroyHyperpipeConfigSGIX
    glXEnumerateVideoCaptureDevicesNV glXEnumerateVideoDevicesNV glXFreeContextEXT glXFreeMemoryNV glXGetAGPOffsetMESA
    glXGetContextGPUIDAMD glXGetContextIDEXT glXGetCurrentAssociatedContextAMD glXGetDriverConfig glXGetGPUIDsAMD
    glXGetGPUInfoAMD glXGetMscRateOML glXGetRefreshRateSGI glXGetScreenDriver glXGetSyncValuesOML
    glXGetTransparentIndexSUN glXGetVideoDeviceNV glXGetVideoInfoNV glXGetVideoSyncSGI glXHyperpipeAttribSGIX
    glXHyperpipeConfigSGIX glXImportContextEXT glXJoinSwapGroupNV glXJoinSwapGroupSGIX glXLockVideoCaptureDeviceNV
    glXMakeAssociatedContextCurrentAMD glXNamedCopyBufferSubDataNV glXQueryChannelDeltasSGIX glXQueryChannelRectSGIX
    glXQueryContextInfoEXT glXQueryFrameCountNV glXQueryHyperpipeAttribSGIX glXQueryHyperpipeBestAttribSGIX
    glXQueryHyperpipeConfigSGIX glXQueryHyperpipeNetworkSGIX glXQueryMaxSwapBarriersSGIX glXQueryMaxSwapGroupsNV
    glXQuerySwapGroupNV glXQueryVideoCaptureDeviceNV glXReleaseBuffersMESA
    glXReleaseVideoCaptureDeviceNV glXReleaseVideoDeviceNV glXReleaseVideoImageNV glXResetFrameCountNV
    glXSendPbufferToVideoNV glXSet3DfxModeMESA glXSwapBuffersMscOML glXWaitForMscOML glXWaitForSbcOML
    glXWaitVideoSyncSGI
}
