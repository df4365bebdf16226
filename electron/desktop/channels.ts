export const REQUEST_CHANNEL = 'sumac:request';
export const EVENT_CHANNEL = 'sumac:event';
