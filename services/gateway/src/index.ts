export { gatewaySettingsSchema } from './settings.js';
export { startGateway, type GatewayOptions } from './start-gateway.js';
